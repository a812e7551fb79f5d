import json
var out = open('starved.json', 'w')
out.write(json.dump({'list': [1, 2.5, nil], 'text': 'two\nlines'}, 'format'))
out.close()
var data = json.load(open('starved.json').read())
var packet = bytes().fromstring(data['text'])
print(data, bytes(packet._buffer(), 3), open('starved.json').readline())
open('starved.json', 'a').write('left open')
