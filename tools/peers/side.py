# Runs one Python side of a job. tools/bench/jobs/side.ts does the same for JavaScript, and describes the exchange.
import json
import math
import os
import re
import sys
import time

import numpy as np


def bytes_of(field):
    if not os.path.exists('/proc/self/status'):
        return None
    with open('/proc/self/status') as status:
        return 1024 * int(re.search(field + r':\s*(\d+)', status.read())[1])


side, files, batch_seconds, compared = json.loads(sys.argv[1])
names = {'np': np}
for file in files:
    kind = np.float32 if file['isSingle'] else np.float64
    names[file['name']] = np.fromfile(file['path'], kind).reshape(file['shape'])
exec(side.get('setup', ''), names)
run = eval('lambda: ' + side['run'], names)

before = bytes_of('VmRSS')
result = run()
extra_bytes = before and bytes_of('VmHWM') - before
answer = np.ravel(eval(side.get('answer', 'result'), {**names, 'result': result}))
some = answer[::math.ceil(answer.size / compared)].tolist()
entries = int(eval(side['entries'], names)) if 'entries' in side else None
print(json.dumps({'answer': some, 'extraBytes': extra_bytes, 'entries': entries}), flush=True)

for _ in sys.stdin:
    start = time.perf_counter()
    calls = 0
    while time.perf_counter() - start < batch_seconds:
        run()
        calls += 1
    print(1e9 * (time.perf_counter() - start) / calls, flush=True)
