package pecan.userplane.port;

import java.nio.ByteBuffer;

/** Sees a whole batch before any of it is handed over. A port that has no batches need not call it. */
public interface Preview {
    Preview NONE = new Preview() {
        @Override
        public boolean isWanted() {
            return false;
        }

        @Override
        public void packet(ByteBuffer buffer, int offset, int length) {}

        @Override
        public void end() {}
    };

    boolean isWanted();

    /** Nothing in it has been checked. */
    void packet(ByteBuffer buffer, int offset, int length);

    void end();
}
