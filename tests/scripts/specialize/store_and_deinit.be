# A value stored in a list or field belongs there at once. If the `deinit` of the value that it
# replaces stores there again, it dies inside that `deinit`.
# differs: deinit waits for a collection
var items = [0], box
class Box var item end
class Loud
  var name, action
  def init(name, action) self.name = name self.action = action end
  def deinit()
    print("enter", self.name)
    if self.action self.action() end
    print("leave", self.name)
  end
end

items[0] = Loud("old item", def () items[0] = 0 end)
items[0] = Loud("new item")
# expect: enter old item
# expect: enter new item
# expect: leave new item
# expect: leave old item

box = Box()
box.item = Loud("old field", def () box.item = 0 end)
box.item = Loud("new field")
# expect: enter old field
# expect: enter new field
# expect: leave new field
# expect: leave old field

# A map is only lent the value, whatever the key is.
var table = {}
table["key"] = Loud("old entry", def () table["key"] = 0 end)
table["key"] = Loud("new entry")
# expect: enter old entry
# expect: leave old entry
# expect: enter new entry
# expect: leave new entry
