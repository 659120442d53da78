package pecan.mme.context;

import java.util.ArrayList;
import java.util.List;
import pecan.runtime.world.Timer;

/** What a move leaves behind, and must outlive it for the packets still on their way (TS 23.401 §5.5.1.2.2 step 19). */
public final class Leftovers {
    private final Services mme;
    private final List<Runnable> releases = new ArrayList<>(0);
    private Timer timer = Timer.NONE;

    Leftovers(Services mme) {
        this.mme = mme;
    }

    public void releaseLater(Runnable release) {
        releases.add(release);
        timer.cancel();
        timer = mme.env().schedule(mme.timers().handoverRelease(), this::releaseNow);
    }

    public void releaseNow() {
        timer.cancel();
        List<Runnable> due = List.copyOf(releases);
        releases.clear();
        due.forEach(Runnable::run);
    }
}
