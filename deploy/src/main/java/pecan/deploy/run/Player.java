package pecan.deploy.run;

import java.util.function.Consumer;
import pecan.sim.scenario.ScenarioRun;

/** Plays scenarios in one of the two worlds. */
public interface Player {
    ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress);
}
