package pecan.runtime.document;

/** What a message calls the value being bound: {@code mme.address}, or {@code an item of mme.integrity}. */
record Place(String path, boolean isItem, int depth) {
    static final Place TOP = new Place("", false, 0);

    Place key(String key) {
        return new Place(path.isEmpty() ? key : path + "." + key, false, depth + 1);
    }

    Place item() {
        return new Place(path, true, depth + 1);
    }

    /** A step is known by its own name, and its line says which one it is. */
    Place restart(String name) {
        return new Place(name, false, depth + 1);
    }

    boolean isTop() {
        return path.isEmpty();
    }

    @Override
    public String toString() {
        return isTop() ? "the document" : isItem ? "an item of " + path : path;
    }
}
