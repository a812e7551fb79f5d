return "inside the directory"
