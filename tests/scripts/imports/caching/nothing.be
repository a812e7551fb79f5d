print("returning nothing")
