# Runs the programs named in _argv one after another, which spares a process for each.
do
  import global, gc, debug
  var is_local = _argv[1] == "local", is_traced = _argv[1] != "untraced"
  for name : _argv[2 ..]
    print("-- program")
    try
      compile(name, "file", is_local)()
    except .. as error, message
      print("uncaught", error, message)
      if is_traced debug.traceback() end
    end
    global.fuel = 0
    for each : global() global.undef(each) end
    gc.collect()
  end
  print("-- program")
end
