-- A message is evaluated, as it would be to print it.
module Debug.Trace where

import Weir.Base

trace :: String -> a -> a
trace message x = primInProof (length message) (foldr seq 0 message) `seq` x

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x
