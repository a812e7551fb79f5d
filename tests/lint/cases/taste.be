# flags: --select=unused-parameter,unchecked-json,empty-except
import json

def handle(text, topic, _raw)           # finds: unused-parameter: 'topic'
    var data = json.load(text)
    print(data['a'], data['b'])         # finds: unchecked-json
    print(json.load(text)['a'])         # finds: unchecked-json
    var checked = json.load(text)
    if checked print(checked['a']) end
    try print(json.load(text)['a']) except .. end   # finds: empty-except
end
