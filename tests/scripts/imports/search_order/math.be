return "never loaded"
