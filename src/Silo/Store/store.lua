-- Every change to the store. Each operation is atomic and safe to repeat. ARGV[1] names the operation.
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
local operations = {}

-- Redis's own errors in a script do not always name the command.
local function call(command, ...)
  local reply = redis.pcall(command, ...)
  if type(reply) == 'table' and reply.err then error(reply.err .. ' (' .. command .. ')', 0) end
  return reply
end

-- Redis checks its memory only at a script's first write. This one changes nothing, and is refused if Redis is full.
local function requireMemory() call('SET', REFUSED .. NONE, '', 'XX') end

-- Redis does not undo a script that fails part-way. So an operation of several writes first tries every command that it
-- might use, and a refusal then leaves no job half stored or half finished. The removals come first: nothing is left in
-- a set, and a full Redis still lets a job end or be deleted.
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

local function hashesIn(chunks) return string.gmatch(chunks, '%x+') end

local function owns(id, owner) return call('HGET', JOB .. id, 'owner') == owner end

-- Counts a job as a user of some chunks. A chunk stays while it has a user, and otherwise expires.
local function retain(id, chunks)
  for hash in hashesIn(chunks) do
    call('HINCRBY', CHUNK .. hash, 'users', 1)
    call('PERSIST', CHUNK .. hash)
  end
  call('HSET', JOB .. id, 'chunks', (call('HGET', JOB .. id, 'chunks') or '') .. ' ' .. chunks)
end

local function endJob(id, state, ...)
  tryCommands()
  call('UNLINK', PIECES .. id)
  call('HSET', JOB .. id, 'state', state, 'ended', now(), ...)
  call('HDEL', JOB .. id, 'owner')
  call('SREM', OPEN, id)
  call('ZADD', ENDED, now(), id)
end

function operations.missing(chunks)
  local missing = {}
  for hash in hashesIn(chunks) do
    if call('EXISTS', CHUNK .. hash) == 0 then missing[#missing + 1] = hash end
  end
  return missing
end

-- In bytes, or 0 where Redis hides it.
local function usedMemory()
  local info = redis.pcall('INFO', 'memory')
  return type(info) == 'string' and tonumber(string.match(info, 'used_memory:(%d+)') or 0) or 0
end

-- Returns 0 where the store is full. An empty maxBytes means no limit.
function operations.put(hash, data, grace, maxBytes)
  if call('EXISTS', CHUNK .. hash) == 0 then
    if maxBytes ~= '' and usedMemory() + #data > tonumber(maxBytes) then return 0 end
    requireMemory()
    tryCommands()
    call('HSET', CHUNK .. hash, 'data', data, 'users', 0)
  end
  if call('HGET', CHUNK .. hash, 'users') == '0' then call('PEXPIRE', CHUNK .. hash, grace) end
  return 1
end

-- Checks the id and the queue, and changes nothing. It returns the name of a SubmitResult.
function operations.admit(id, digest, maxOpen)
  local earlier = call('HGET', JOB .. id, 'digest')
  if earlier then return earlier == digest and 'Stored' or 'Conflict' end
  return call('SCARD', OPEN) < tonumber(maxOpen) and 'Incomplete' or 'Full'
end

function operations.submit(id, digest, maxOpen, chunks, format, release, name, submission)
  local result = operations.admit(id, digest, maxOpen)
  if result ~= 'Incomplete' or #operations.missing(chunks) > 0 then return result end
  requireMemory()
  tryCommands()
  call('HSET', JOB .. id, 'format', format, 'release', release, 'name', name, 'submission', submission,
    'digest', digest, 'state', 'Queued', 'submitted', now())
  retain(id, chunks)
  call('ZADD', JOBS, now(), id)
  call('SADD', OPEN, id)
  return 'Stored'
end

-- Returns the job's first start time and the keys of its saved pieces, or false where it cannot be claimed.
-- The field `fruitless` counts the coordinators in a row that have neither saved a piece nor released the job.
function operations.claim(id, owner, maxClaims, reason)
  if call('SISMEMBER', OPEN, id) == 0 then return false end
  if not owns(id, owner) then
    requireMemory()
    tryCommands()
    if call('HINCRBY', JOB .. id, 'fruitless', 1) > tonumber(maxClaims) then
      endJob(id, 'Failed', 'error', reason)
      return false
    end
    if call('HSETNX', JOB .. id, 'started', now()) == 0 then call('HINCRBY', JOB .. id, 'takeovers', 1) end
    call('HSET', JOB .. id, 'owner', owner, 'state', 'Running')
  end
  return { call('HGET', JOB .. id, 'started'), call('HKEYS', PIECES .. id) }
end

function operations.report(id, owner, progress)
  if not owns(id, owner) then return 0 end
  if call('HGET', JOB .. id, 'progress') ~= progress then call('HSET', JOB .. id, 'progress', progress) end
  return 1
end

function operations.save(id, owner, key, outcome)
  if not owns(id, owner) then return end
  call('HSET', PIECES .. id, key, outcome)
  call('HDEL', JOB .. id, 'fruitless')
end

function operations.release(id, owner)
  if not owns(id, owner) then return end
  tryCommands()
  call('HDEL', JOB .. id, 'owner', 'fruitless')
  call('HSET', JOB .. id, 'state', 'Queued')
end

-- Returns 0 where the layout's chunks must be put again.
function operations.finish(id, owner, progress, layout, chunks)
  if not owns(id, owner) then return 1 end
  if #operations.missing(chunks) > 0 then return 0 end
  endJob(id, 'Done', 'progress', progress, 'layout', layout)
  retain(id, chunks)
  return 1
end

function operations.fail(id, owner, progress, reason, badInput)
  if owns(id, owner) then endJob(id, 'Failed', 'progress', progress, 'error', reason, 'bad_input', badInput) end
end

function operations.cancel(id)
  if call('SISMEMBER', OPEN, id) == 1 then endJob(id, 'Cancelled') end
end

-- Returns 0 where the job has not ended.
function operations.delete(id, grace)
  if call('SISMEMBER', OPEN, id) == 1 then return 0 end
  tryCommands()
  local chunks = call('HGET', JOB .. id, 'chunks') or ''
  call('UNLINK', JOB .. id)
  call('ZREM', JOBS, id)
  call('ZREM', ENDED, id)
  for hash in hashesIn(chunks) do
    if call('HINCRBY', CHUNK .. hash, 'users', -1) <= 0 then call('PEXPIRE', CHUNK .. hash, grace) end
  end
  return 1
end

-- Deletes at most 200 jobs at a time, so that the script does not block Redis for long.
function operations.expire(retention, grace)
  for _, id in ipairs(call('ZRANGEBYSCORE', ENDED, '-inf', now() - retention, 'LIMIT', 0, 200)) do
    operations.delete(id, grace)
  end
end

-- The jobs that have not ended, the oldest first.
function operations.open()
  local ids, submitted = call('SMEMBERS', OPEN), {}
  for _, id in ipairs(ids) do submitted[id] = tonumber(call('ZSCORE', JOBS, id) or 0) end
  table.sort(ids, function(a, b) return submitted[a] < submitted[b] end)
  return ids
end

-- The removal comes first, so that a full Redis takes these few bytes too.
function operations.refused(id, reason, lifetime)
  call('DEL', REFUSED .. id)
  call('SET', REFUSED .. id, reason, 'PX', lifetime)
end

-- Writes fields and values into Orleans' list of members. Returns 0 where the list is no longer at the version seen.
function operations.restore(seen, version, ...)
  if (call('HGET', MEMBERS, 'Version') or '0') ~= seen then return 0 end
  call('HSET', MEMBERS, 'Version', version, ...)
  return 1
end

-- Tries every command that a silo uses: in this script, directly, or through Orleans.
function operations.check()
  requireMemory()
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

local succeeded, result = pcall(operations[ARGV[1]], unpack(ARGV, 2))
if succeeded then return result end
return redis.error_reply(tostring(result))
