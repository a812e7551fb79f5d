return "working directory"
