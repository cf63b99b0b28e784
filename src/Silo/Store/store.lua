-- Every change to the store, each in one atomic step that is safe to repeat. ARGV[1] names the step.
--   stopegrid:job:ID      hash: the job            stopegrid:jobs    ids, by time of submission
--   stopegrid:pieces:ID   hash: saved outcomes     stopegrid:open    ids of jobs that have not ended
--   stopegrid:chunk:HASH  hash: data, and users    stopegrid:ended   ids, by time of ending
--   stopegrid:refused:ID  why Redis is refusing a write of the job's coordinator
-- Times are milliseconds. A list of chunks is their hashes, with spaces between.
local JOB, PIECES, CHUNK = 'stopegrid:job:', 'stopegrid:pieces:', 'stopegrid:chunk:'
local JOBS, OPEN, ENDED = 'stopegrid:jobs', 'stopegrid:open', 'stopegrid:ended'
local REFUSED = 'stopegrid:refused:'
-- Orleans' keys.
local MEMBERS, REMINDERS, DIRECTORY = 'stopegrid/members/stopegrid', 'stopegrid/reminders', 'stopegrid/directory/'
-- No job, chunk, silo or grain has this name.
local NONE = '?'
local steps = {}

-- Redis's own errors in a script do not always name the command.
local function call(command, ...)
  local reply = redis.pcall(command, ...)
  if type(reply) == 'table' and reply.err then error(reply.err .. ' (' .. command .. ')', 0) end
  return reply
end

-- Redis checks its memory only at a script's first write. This one changes nothing, and is refused if Redis is full.
local function needMemory() call('SET', REFUSED .. NONE, '', 'XX') end

-- Redis does not undo a script that fails part-way. So a step of several writes first tries every command that it might
-- use, and a refusal then leaves no job half stored or half finished. The removals come first: nothing is left in a
-- set, and a full Redis still lets a job end or be deleted.
local function tryCommands()
  local job, chunk = JOB .. NONE, CHUNK .. NONE
  call('UNLINK', job, chunk, PIECES .. NONE)
  call('SREM', OPEN, NONE)
  call('ZREM', JOBS, NONE)
  call('ZREM', ENDED, NONE)
  call('TIME')
  call('HGET', job, NONE)
  call('HKEYS', job)
  call('HDEL', job, NONE)
  call('PERSIST', chunk)
  call('PEXPIRE', chunk, 1)
  call('ZADD', JOBS, 'XX', 0, NONE)
  call('SADD', OPEN, NONE)
  call('SREM', OPEN, NONE)
  call('HSET', job, NONE, 0)
  call('HSETNX', job, NONE, 0)
  call('HINCRBY', job, NONE, 1)
  call('UNLINK', job)
end

local function now()
  local time = call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end

local function each(chunks) return string.gmatch(chunks, '%x+') end

local function owns(id, owner) return call('HGET', JOB .. id, 'owner') == owner end

-- A chunk stays while any job uses it. Otherwise it expires.
local function hold(id, chunks)
  for hash in each(chunks) do
    call('HINCRBY', CHUNK .. hash, 'users', 1)
    call('PERSIST', CHUNK .. hash)
  end
  call('HSET', JOB .. id, 'chunks', (call('HGET', JOB .. id, 'chunks') or '') .. ' ' .. chunks)
end

local function close(id, state, ...)
  tryCommands()
  call('UNLINK', PIECES .. id)
  call('HSET', JOB .. id, 'state', state, 'ended', now(), ...)
  call('HDEL', JOB .. id, 'owner')
  call('SREM', OPEN, id)
  call('ZADD', ENDED, now(), id)
end

function steps.missing(chunks)
  local missing = {}
  for hash in each(chunks) do
    if call('EXISTS', CHUNK .. hash) == 0 then missing[#missing + 1] = hash end
  end
  return missing
end

-- 0 where Redis hides it.
local function usedMemory()
  local info = redis.pcall('INFO', 'memory')
  return type(info) == 'string' and tonumber(string.match(info, 'used_memory:(%d+)') or 0) or 0
end

function steps.put(hash, data, grace, mostBytes)
  if call('EXISTS', CHUNK .. hash) == 0 then
    if mostBytes ~= '' and usedMemory() + #data > tonumber(mostBytes) then return 0 end
    needMemory()
    tryCommands()
    call('HSET', CHUNK .. hash, 'data', data, 'users', 0)
  end
  if call('HGET', CHUNK .. hash, 'users') == '0' then call('PEXPIRE', CHUNK .. hash, grace) end
  return 1
end

-- What submitting would come to, with nothing changed.
function steps.admit(id, digest, mostOpen)
  local earlier = call('HGET', JOB .. id, 'digest')
  if earlier then return earlier == digest and 'Stored' or 'Conflict' end
  return call('SCARD', OPEN) < tonumber(mostOpen) and 'Incomplete' or 'Full'
end

function steps.submit(id, digest, mostOpen, chunks, format, release, name, submission)
  local verdict = steps.admit(id, digest, mostOpen)
  if verdict ~= 'Incomplete' or #steps.missing(chunks) > 0 then return verdict end
  needMemory()
  tryCommands()
  call('HSET', JOB .. id, 'format', format, 'release', release, 'name', name, 'submission', submission, 'digest', digest,
    'state', 'Queued', 'submitted', now())
  hold(id, chunks)
  call('ZADD', JOBS, now(), id)
  call('SADD', OPEN, id)
  return 'Stored'
end

-- `fruitless` counts the coordinators in a row that have neither saved a piece nor left in good order.
function steps.claim(id, owner, mostFruitless, reason)
  if call('SISMEMBER', OPEN, id) == 0 then return false end
  if not owns(id, owner) then
    needMemory()
    tryCommands()
    if call('HINCRBY', JOB .. id, 'fruitless', 1) > tonumber(mostFruitless) then
      close(id, 'Failed', 'error', reason)
      return false
    end
    if call('HSETNX', JOB .. id, 'started', now()) == 0 then call('HINCRBY', JOB .. id, 'takeovers', 1) end
    call('HSET', JOB .. id, 'owner', owner, 'state', 'Running')
  end
  return { call('HGET', JOB .. id, 'started'), call('HKEYS', PIECES .. id) }
end

function steps.report(id, owner, progress)
  if not owns(id, owner) then return 0 end
  if call('HGET', JOB .. id, 'progress') ~= progress then call('HSET', JOB .. id, 'progress', progress) end
  return 1
end

function steps.save(id, owner, key, outcome)
  if not owns(id, owner) then return end
  call('HSET', PIECES .. id, key, outcome)
  call('HDEL', JOB .. id, 'fruitless')
end

function steps.release(id, owner)
  if not owns(id, owner) then return end
  tryCommands()
  call('HDEL', JOB .. id, 'owner', 'fruitless')
  call('HSET', JOB .. id, 'state', 'Queued')
end

-- Gives 0 where the layout's chunks must be put again.
function steps.finish(id, owner, progress, layout, chunks)
  if not owns(id, owner) then return 1 end
  if #steps.missing(chunks) > 0 then return 0 end
  close(id, 'Done', 'progress', progress, 'layout', layout)
  hold(id, chunks)
  return 1
end

function steps.fail(id, owner, progress, reason, badInput)
  if owns(id, owner) then close(id, 'Failed', 'progress', progress, 'error', reason, 'bad_input', badInput) end
end

function steps.cancel(id)
  if call('SISMEMBER', OPEN, id) == 1 then close(id, 'Cancelled') end
end

-- Gives 0 where the job has not ended.
function steps.delete(id, grace)
  if call('SISMEMBER', OPEN, id) == 1 then return 0 end
  tryCommands()
  local chunks = call('HGET', JOB .. id, 'chunks') or ''
  call('UNLINK', JOB .. id)
  call('ZREM', JOBS, id)
  call('ZREM', ENDED, id)
  for hash in each(chunks) do
    if call('HINCRBY', CHUNK .. hash, 'users', -1) <= 0 then call('PEXPIRE', CHUNK .. hash, grace) end
  end
  return 1
end

function steps.expire(retention, grace)
  for _, id in ipairs(call('ZRANGEBYSCORE', ENDED, '-inf', now() - retention, 'LIMIT', 0, 200)) do steps.delete(id, grace) end
end

-- The jobs that have not ended, the oldest first.
function steps.open()
  local ids, submitted = call('SMEMBERS', OPEN), {}
  for _, id in ipairs(ids) do submitted[id] = tonumber(call('ZSCORE', JOBS, id) or 0) end
  table.sort(ids, function(a, b) return submitted[a] < submitted[b] end)
  return ids
end

-- The removal comes first, so that a full Redis takes these few bytes too.
function steps.refused(id, reason, lifetime)
  call('DEL', REFUSED .. id)
  call('SET', REFUSED .. id, reason, 'PX', lifetime)
end

-- Writes fields and values into Orleans' list of members. Gives 0 where the list is no longer at the version seen.
function steps.restore(seen, version, ...)
  if (call('HGET', MEMBERS, 'Version') or '0') ~= seen then return 0 end
  call('HSET', MEMBERS, 'Version', version, ...)
  return 1
end

-- Tries every command that a silo uses: in this script, directly, or through Orleans.
function steps.check()
  needMemory()
  tryCommands()
  call('HMGET', JOB .. NONE, NONE)
  call('HGETALL', JOB .. NONE)
  call('SCARD', OPEN)
  call('SISMEMBER', OPEN, NONE)
  call('SMEMBERS', OPEN)
  call('ZSCORE', JOBS, NONE)
  call('ZREVRANGE', JOBS, 0, 0)
  call('ZRANGEBYSCORE', ENDED, 0, 0)
  call('HEXISTS', MEMBERS, NONE)
  call('HDEL', MEMBERS, NONE)
  call('ZRANGEBYLEX', REMINDERS, '[' .. NONE, '[' .. NONE)
  call('ZREMRANGEBYLEX', REMINDERS, '[' .. NONE, '[' .. NONE)
  call('GET', DIRECTORY .. NONE)
  call('DEL', DIRECTORY .. NONE)
end

local succeeded, result = pcall(steps[ARGV[1]], unpack(ARGV, 2))
if succeeded then return result end
return redis.error_reply(tostring(result))
