{'includes': ['src/binding.gyp']}
