var this = module("replaced")
this.label = "replaced"
this.init = def (given)
    print("init got", given.label)
    return "result"
end
return this
