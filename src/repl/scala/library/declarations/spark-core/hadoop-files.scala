package org.apache.hadoop.fs

import java.io.{Closeable, DataInputStream, DataOutputStream, IOException}
import java.net.URI
import org.apache.hadoop.conf.Configuration

/** Names a file or a folder. Example: `new Path("out/part-00000").getName` */
class Path(pathString: String) extends Comparable[Path] with Serializable {
  def this(uri: URI)
  def this(parent: String, child: String)
  def this(parent: Path, child: String)
  def this(parent: String, child: Path)
  def this(parent: Path, child: Path)
  def this(scheme: String, authority: String, path: String)
  def getName(): String
  def getParent(): Path
  def getFileSystem(conf: Configuration): FileSystem
  def suffix(suffix: String): Path
  def depth(): Int
  def isAbsolute(): Boolean
  def isRoot(): Boolean
  def toUri(): URI
  def compareTo(o: Path): Int
  @missing def makeQualified
}

object Path {
  def SEPARATOR: String
  def CUR_DIR: String
  def mergePaths(path1: Path, path2: Path): Path
  def getPathWithoutSchemeAndAuthority(path: Path): Path
}

trait PathFilter {
  @abstract def accept(path: Path): Boolean
}

/** Lists, moves and deletes files. Example: `FileSystem.get(sc.hadoopConfiguration).exists(new Path("out"))` */
sealed abstract class FileSystem extends Closeable {
  def getUri(): URI
  def getScheme(): String
  def getConf(): Configuration
  def getHomeDirectory(): Path
  def getWorkingDirectory(): Path
  def makeQualified(path: Path): Path
  def exists(f: Path): Boolean
  def isDirectory(f: Path): Boolean
  def isFile(f: Path): Boolean
  def getFileStatus(f: Path): FileStatus
  def getContentSummary(f: Path): ContentSummary
  def listStatus(f: Path, filter: PathFilter = default): Array[FileStatus]
  def listStatus(files: Array[Path]): Array[FileStatus]
  def listStatusIterator(p: Path): RemoteIterator[FileStatus]
  @js("listStatusIterator") def listLocatedStatus(f: Path): RemoteIterator[LocatedFileStatus]
  def listFiles(f: Path, recursive: Boolean): RemoteIterator[LocatedFileStatus]
  def globStatus(pathPattern: Path, filter: PathFilter = default): Array[FileStatus]
  def mkdirs(f: Path): Boolean
  def delete(f: Path, recursive: Boolean = default): Boolean
  def rename(src: Path, dst: Path): Boolean
  def open(f: Path, bufferSize: Int = default): FSDataInputStream
  def create(f: Path, overwrite: Boolean = default, bufferSize: Int = default): FSDataOutputStream
  def createNewFile(f: Path): Boolean
  def copyFromLocalFile(src: Path, dst: Path): Unit
  def copyFromLocalFile(delSrc: Boolean, src: Path, dst: Path): Unit
  def copyFromLocalFile(delSrc: Boolean, overwrite: Boolean, src: Path, dst: Path): Unit
  def copyToLocalFile(src: Path, dst: Path): Unit
  def copyToLocalFile(delSrc: Boolean, src: Path, dst: Path, useRawLocalFileSystem: Boolean = default): Unit
  def moveFromLocalFile(src: Path, dst: Path): Unit
  def moveToLocalFile(src: Path, dst: Path): Unit
  def close(): Unit
  @missing val append, concat, deleteOnExit, getDefaultBlockSize, getDefaultReplication: Nothing
  @missing val getFileBlockLocations, getFileChecksum, getStatus, setOwner, setPermission: Nothing
  @missing val setReplication, setTimes, setVerifyChecksum, setWorkingDirectory, setWriteChecksum: Nothing
}

object FileSystem {
  def get(conf: Configuration): FileSystem
  @js("at") def get(uri: URI, conf: Configuration): FileSystem
  @js("get") def newInstance(conf: Configuration): FileSystem
  @js("at") def newInstance(uri: URI, conf: Configuration): FileSystem
  def getLocal(conf: Configuration): FileSystem
  @missing val closeAll, getDefaultUri, setDefaultUri: Nothing
}

object FileUtil {
  def stat2Paths(stats: Array[FileStatus]): Array[Path]
  def copy(
      srcFS: FileSystem, src: Path, dstFS: FileSystem, dst: Path,
      deleteSource: Boolean, conf: Configuration): Boolean
  def copy(
      srcFS: FileSystem, src: Path, dstFS: FileSystem, dst: Path,
      deleteSource: Boolean, overwrite: Boolean, conf: Configuration): Boolean
  @missing val chmod, fullyDelete, unTar, unZip: Nothing
}

sealed abstract class FileStatus extends Comparable[FileStatus] with Serializable {
  def getPath(): Path
  def getLen(): Long
  def getModificationTime(): Long
  def isDirectory(): Boolean
  @js("isDirectory") def isDir(): Boolean
  def isFile(): Boolean
  def compareTo(o: FileStatus): Int
  @missing val getAccessTime, getBlockSize, getGroup, getOwner, getPermission, getReplication, isSymlink: Nothing
}

sealed abstract class LocatedFileStatus extends FileStatus

sealed abstract class RemoteIterator[E] {
  def hasNext(): Boolean
  def next(): E
}

sealed abstract class ContentSummary {
  def getLength(): Long
  def getFileCount(): Long
  def getDirectoryCount(): Long
  @missing val getQuota, getSpaceConsumed, getSpaceQuota: Nothing
}

sealed abstract class FSDataInputStream extends DataInputStream(null) {
  def getPos(): Long
  def seek(desired: Long): Unit
}

sealed abstract class FSDataOutputStream extends DataOutputStream(null) {
  def getPos(): Long
  @js("flush") def hflush(): Unit
  @js("flush") def hsync(): Unit
}

class FileAlreadyExistsException(msg: String = default) extends IOException
class ParentNotDirectoryException(msg: String = default) extends IOException
class PathExistsException(path: String) extends IOException
class UnsupportedFileSystemException(message: String) extends IOException
