package pecan.runtime.store;

import pecan.protocols.octets.Octets;

/** Where nodes keep their databases and files: a state folder, or memory that outlasts a virtual node. */
public interface Storage {
    /** @param what names the database in messages */
    Database open(String file, String what);

    /** The same for one that several machines may share. With {@code database.url} it is on that server. */
    Database openShared(String file, String what);

    /** A node has finished with a database. */
    void release(Database database);

    /** Writes a file, which appears whole or not at all, and is on the disk when this returns. */
    void publish(String folder, String name, Octets content);
}
