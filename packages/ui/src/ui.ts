import { type BaseContext, checkCallback, type Entity, type PluginOf, type World } from '@ttycade/core';
import type { Text } from '@ttycade/graphics';
import { focusForAll } from './focus.ts';
import { Panel } from './panel.ts';
import { type ThemeFields, theme } from './theme.ts';
import { ProgressBar, type ProgressOptions, Slider, type SliderOptions } from './widgets/bars.ts';
import { type Choices, checkChoices, type Entries } from './widgets/entries.ts';
import { Log, type LogOptions } from './widgets/log.ts';
import { Menu, type MenuOptions } from './widgets/menu.ts';
import { Speech, type SpeechOptions } from './widgets/speech.ts';
import { TextField, type TextFieldOptions } from './widgets/text-field.ts';
import type { Widget } from './widgets/widget.ts';

/**
 * The widgets of a `Panel`. They hold a game's state, so make them inside a hook or a system.
 * @example
 * const name = ui.textField('Name');
 * world.spawn(Panel({ items: [name, ui.menu({ Start: () => scenes.switch('play', Hero({ name: name.value })) })] }));
 */
export const ui = {
  /**
   * Labels, and what choosing each does: an object, or a list for styles, hotkeys and disabled entries.
   * @example ui.menu([{ label: 'Drink', key: 'd', disabled: bag.potions === 0, choose: drink }]);
   */
  menu,
  /**
   * Messages, newest last. Page Up, Page Down and the wheel scroll it.
   * @example const log = ui.log({ rows: 4 }); log.add(['You find ', { text: 'gold', color: 'gold' }]);
   */
  log: (options: LogOptions = {}): Log => new Log(options),
  /**
   * Text that types itself out. Enter, Space or a click shows the rest, and another makes it `done`.
   * @example const speech = ui.speech('Who goes there?'); world.spawn(Panel({ anchor: 'bottom', items: [speech] }));
   */
  speech: (text: Text, options: SpeechOptions = {}): Speech => new Speech(text, options),
  /** One line of text to edit. While it has the focus, typing fires none of the scene's bindings. */
  textField: (label: string, options: TextFieldOptions = {}): TextField => new TextField(labelOf(label), options),
  slider: (label: string, options: SliderOptions = {}): Slider => new Slider(labelOf(label), options),
  /** A bar that shows its `value`, from 0 to 1. */
  progress: (label: string, options: ProgressOptions = {}): ProgressBar => new ProgressBar(labelOf(label), options),
  /**
   * Spawns a modal panel with a message and a row of buttons. Any of them closes it, and so does Escape.
   * @example ui.dialog(world, 'Quit?', 'This run will be lost.', { Stay() {}, Quit: () => scenes.quit() });
   */
  dialog(world: World, title: Text, message: Text, choices: Choices = { OK() {} }): Entity {
    if (Array.isArray(choices)) throw new Error("A dialog's choices are an object, such as { OK() {} }, not a list.");
    checkChoices(choices);
    const closing = Object.entries(choices).map(([label, action]) => {
      const choose = (): void => {
        world.despawn(entity);
        checkCallback(`The choice "${label}"`, action, action());
      };
      return [label, choose];
    });
    const buttons = new Menu(Object.fromEntries(closing), { horizontal: true });
    const entity = world.spawn(Panel({ title, modal: true, items: ['', message, '', buttons] }));
    return entity;
  },
  /** Gives a widget the keys. Unless told, the first widget has them. */
  focus: (world: World, widget: Widget): void => focusForAll(world, widget),
  /**
   * A plugin that sets how panels look, for a game or for one scene.
   * @example defineGame({ name: 'orchard', plugins: [ui.theme({ accent: 'lime', border: 'double' })], scenes });
   */
  theme: (fields: Partial<ThemeFields>): PluginOf<BaseContext, unknown> => theme(fields),
};

function menu(choices: Entries, options?: MenuOptions): Menu<Entries>;
function menu(choices: Choices, options?: MenuOptions): Menu;
function menu(choices: Choices | Entries, options: MenuOptions = {}): Menu<Choices | Entries> {
  return new Menu(choices, options);
}

function labelOf(label: string): string {
  if (typeof label !== 'string') throw new Error("A widget's label comes first, then its options. Use '' for none.");
  return label;
}
