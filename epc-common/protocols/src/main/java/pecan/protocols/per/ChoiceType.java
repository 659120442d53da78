package pecan.protocols.per;

import java.util.List;

/** CHOICE, X.691 §23. The alternatives after the root are extension additions, and travel as open types. */
record ChoiceType<T>(PerType<Integer> index, int rootCount, List<Alternative<T>> alternatives) implements PerType<T> {
    @Override
    public void write(PerWriter out, T value) {
        for (int i = 0; i < alternatives.size(); i++) {
            if (alternatives.get(i).selects().test(value)) {
                index.write(out, i);
                type(i).write(out, value);
                return;
            }
        }
        throw new IllegalArgumentException("no alternative of the choice takes " + value);
    }

    @Override
    public T read(PerReader in) {
        int chosen = index.read(in);
        if (chosen >= alternatives.size()) {
            throw new UnknownValueException("alternative " + chosen + " of a choice is unknown");
        }
        return type(chosen).read(in);
    }

    private PerType<T> type(int chosen) {
        PerType<T> type = alternatives.get(chosen).type();
        return chosen < rootCount ? type : Per.containing(type);
    }
}
