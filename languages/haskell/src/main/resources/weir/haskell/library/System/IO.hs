module System.IO
  ( IO, FilePath, putStr, putStrLn, putChar, print, getChar, getLine, getContents, readFile, writeFile,
    appendFile, interact
  ) where

import Weir.Base
