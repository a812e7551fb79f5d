# flags: --env=tasmota --select=borrowed-import
import json
