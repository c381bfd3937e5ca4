{
  'variables': {'routine': 'dlaset', 'glue': 'src/addon.c', 'headers': ['../internal-native/include', 'include']},
  'includes': ['../internal-native/addon.gypi'],
}
