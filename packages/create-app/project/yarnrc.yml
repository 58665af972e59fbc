# The build copies ttycade's files, which Yarn would otherwise keep in a zip.
nodeLinker: node-modules
