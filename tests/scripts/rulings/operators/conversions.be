class Text def toint() return "7" end end
print(int(Text()), size(10), str(list), Text())  # expect: nil nil <class: list> <instance: Text()>
