package org.apache.spark.sql.catalog

import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.sql.types.StructType
import org.apache.spark.storage.StorageLevel

class CatalogMetadata extends Serializable {
  @field val name: String
  @field val description: String
}

class Database extends Serializable {
  @field val name: String
  @field val catalog: String
  @field val description: String
  @field val locationUri: String
}

class Table extends Serializable {
  @field val name: String
  @field val catalog: String
  @field val namespace: Array[String]
  @field val database: String
  @field val description: String
  @field val tableType: String
  @field val isTemporary: Boolean
}

class Column extends Serializable {
  @field val name: String
  @field val description: String
  @field val dataType: String
  @field val nullable: Boolean
  @field val isPartition: Boolean
  @field val isBucket: Boolean
  @field val isCluster: Boolean
}

class Function extends Serializable {
  @field val name: String
  @field val catalog: String
  @field val namespace: Array[String]
  @field val database: String
  @field val description: String
  @field val className: String
  @field val isTemporary: Boolean
}

class TablePartition extends Serializable {
  @field val partition: String
}

class Catalog {
  def currentCatalog(): String
  def setCurrentCatalog(catalogName: String): Unit
  def listCatalogs(): Dataset[CatalogMetadata]
  def listCatalogs(pattern: String): Dataset[CatalogMetadata]
  /** The database in which plain table names are looked up. */
  def currentDatabase: String
  def setCurrentDatabase(dbName: String): Unit
  /** Lists the databases of the warehouse. Example: `spark.catalog.listDatabases().show()` */
  def listDatabases(): Dataset[Database]
  def listDatabases(pattern: String): Dataset[Database]
  def getDatabase(dbName: String): Database
  def databaseExists(dbName: String): Boolean
  def createDatabase(dbName: String, ifNotExists: Boolean = default): Unit
  def createDatabase(dbName: String, ifNotExists: Boolean, properties: Map[String, String]): Unit
  def createDatabase(dbName: String, ifNotExists: Boolean, properties: java.util.Map[String, String]): Unit
  def dropDatabase(dbName: String, ifExists: Boolean = default, cascade: Boolean = default): Unit
  /** Lists a database's tables and views, then the temporary views. Example: `spark.catalog.listTables().show()` */
  def listTables(): Dataset[Table]
  def listTables(dbName: String): Dataset[Table]
  def listTables(dbName: String, pattern: String): Dataset[Table]
  /** Lists only the views. */
  def listViews(): Dataset[Table]
  def listViews(dbName: String): Dataset[Table]
  def listViews(dbName: String, pattern: String): Dataset[Table]
  /** Lists the built-in, registered and stored functions. */
  def listFunctions(): Dataset[Function]
  def listFunctions(dbName: String): Dataset[Function]
  def listFunctions(dbName: String, pattern: String): Dataset[Function]
  def listColumns(tableName: String): Dataset[Column]
  def listColumns(dbName: String, tableName: String): Dataset[Column]
  def getTable(tableName: String): Table
  def getTable(dbName: String, tableName: String): Table
  def tableExists(tableName: String): Boolean
  def tableExists(dbName: String, tableName: String): Boolean
  def getFunction(functionName: String): Function
  def getFunction(dbName: String, functionName: String): Function
  def functionExists(functionName: String): Boolean
  def functionExists(dbName: String, functionName: String): Boolean
  /** Makes a table of files that exist, or an empty one from a schema. Example: `spark.catalog.createTable("sales", "/data/sales", "parquet")` */
  def createTable(tableName: String, path: String): DataFrame
  def createTable(tableName: String, path: String, source: String): DataFrame
  def createTable(tableName: String, source: String, options: Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, options: java.util.Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, schema: StructType, options: Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, schema: StructType, options: java.util.Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, description: String, options: Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, description: String, options: java.util.Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, schema: StructType, description: String, options: Map[String, String]): DataFrame
  def createTable(tableName: String, source: String, schema: StructType, description: String, options: java.util.Map[String, String]): DataFrame
  def createExternalTable(tableName: String, path: String): DataFrame
  def createExternalTable(tableName: String, path: String, source: String): DataFrame
  def createExternalTable(tableName: String, source: String, options: Map[String, String]): DataFrame
  def createExternalTable(tableName: String, source: String, options: java.util.Map[String, String]): DataFrame
  def createExternalTable(tableName: String, source: String, schema: StructType, options: Map[String, String]): DataFrame
  def createExternalTable(tableName: String, source: String, schema: StructType, options: java.util.Map[String, String]): DataFrame
  def listPartitions(tableName: String): Dataset[TablePartition]
  def getTableProperties(tableName: String): java.util.Map[String, String]
  def getCreateTableString(tableName: String, asSerde: Boolean = default): String
  def dropTable(tableName: String, ifExists: Boolean = default, purge: Boolean = default): Unit
  def dropView(viewName: String, ifExists: Boolean = default): Unit
  /** Drops a temporary view, and tells whether there was one. Example: `spark.catalog.dropTempView("people")` */
  def dropTempView(viewName: String): Boolean
  def dropGlobalTempView(viewName: String): Boolean
  def truncateTable(tableName: String): Unit
  def analyzeTable(tableName: String, noScan: Boolean = default): Unit
  /** Registers the partition folders that are on disk. */
  def recoverPartitions(tableName: String): Unit
  def isCached(tableName: String): Boolean
  /** Keeps the rows of a table or a view from its next use on. Example: `spark.catalog.cacheTable("sales")` */
  def cacheTable(tableName: String): Unit
  def cacheTable(tableName: String, storageLevel: StorageLevel): Unit
  def uncacheTable(tableName: String): Unit
  def clearCache(): Unit
  /** Lists a table's files again, and drops what was cached of them. */
  def refreshTable(tableName: String): Unit
  def refreshByPath(path: String): Unit
}
