package pecan.deploy.chaos;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualPlayer;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.sim.scenario.Scenario;
import pecan.sim.scenario.ScenarioRun;

/**
 * How one story went.
 *
 * @param failure null if it passed
 * @param messages how many signalling messages it had
 */
public record Trial(Story story, @Nullable String failure, int messages) {

    private static final int MOST_TRIALS = 400;

    public static Trial of(Story story) {
        return of(story, new CaptureFile(null));
    }

    public static Trial of(Story story, CaptureFile capture) {
        Script script = new Script("chaos", Scenario.of(Yaml.parse(story.yaml(), "chaos-" + story.seed() + ".yaml")));
        try {
            ScenarioRun.Verdict verdict =
                    new VirtualPlayer(Deployment.of(), capture).play(script, story.seed(), step -> {});
            return new Trial(story, verdict.failure(), verdict.signals().size());
        } catch (RuntimeException | StackOverflowError bug) {
            String where = Stream.of(bug.getStackTrace())
                    .filter(frame -> frame.getClassName().matches("pecan\\.(?!protocols|runtime\\.step).*"))
                    .limit(3)
                    .map(frame -> "\n  at " + frame)
                    .collect(joining());
            return new Trial(story, "a node has thrown " + bug + where, 0);
        }
    }

    /** The shortest story found that fails in the same way, by leaving out UEs and then ever smaller stretches of steps. */
    public Trial shrunk() {
        Trial best = this;
        for (int ue = 1; ue <= Story.UES; ue++) {
            best = best.or(best.story.withoutUe(ue));
        }
        int trials = Story.UES;
        for (int stretch = Math.max(1, story.steps().size() / 2); stretch > 0; ) {
            int before = best.story.steps().size();
            for (int to = before; to > 0 && trials++ < MOST_TRIALS; to -= stretch) {
                best = best.or(best.story.without(Math.max(0, to - stretch), to));
            }
            stretch = stretch == 1 && best.story.steps().size() < before ? 1 : stretch / 2;
        }
        return best;
    }

    private Trial or(Story shorter) {
        Trial trial = of(shorter);
        return trial.kind().equals(kind()) ? trial : this;
    }

    /** The start of the failure, without what differs from one run to the next. */
    public String kind() {
        return failure == null
                ? ""
                : failure.lines()
                        .limit(2)
                        .collect(joining(" "))
                        .replaceAll("(IMSI|Gx|Gy|QCI) .*(?=, and)", "$1")
                        .replaceAll("\\S*\\d\\S*|\\bims\\b|\\binternet\\b", "_");
    }
}
