<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="tiles" tilewidth="4" tileheight="4" tilecount="16" columns="16">
 <image source="tiles.png" width="64" height="4"/>
 <tile id="0"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="1"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="2"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="3"><properties><property name="collision" value="slope"/><property name="left" type="float" value="0"/><property name="right" type="float" value="1"/></properties></tile>
 <tile id="4"><properties><property name="collision" value="slope"/><property name="left" type="float" value="1"/><property name="right" type="float" value="0"/></properties></tile>
 <tile id="5"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="6"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="7"><properties><property name="collision" value="one-way"/></properties></tile>
 <tile id="8"><properties><property name="collision" value="ladder"/></properties></tile>
 <tile id="9" type="spikes"/>
 <tile id="10"><properties><property name="collision" value="solid"/></properties></tile>
 <tile id="11"><animation><frame tileid="11" duration="450"/><frame tileid="12" duration="450"/></animation></tile>
 <tile id="13" type="water"/>
</tileset>
