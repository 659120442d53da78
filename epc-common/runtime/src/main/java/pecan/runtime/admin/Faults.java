package pecan.runtime.admin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pecan.runtime.capture.MessageName;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Tap;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Makes a node lose, delay or repeat messages that it sends, for tests. Every node serves these operations. */
public final class Faults implements Tap.Fault {
    public static final Operation<Rule, Operation.Nothing> ADD = Operation.command("faults/add", Rule.class);
    public static final Operation<Operation.Nothing, Unused> CLEAR =
            new Operation<>("faults/clear", Operation.Nothing.class, Unused.class);

    private static final int MOST_RULES = 1000;

    public enum Effect {
        DROP,
        DELAY,
        DUPLICATE
    }

    /**
     * @param from the sender's name, which in the simulator tells its eNBs and UEs apart
     * @param to the receiver's names and addresses; none for any receiver
     * @param count how many messages it strikes
     */
    public record Rule(MessageName message, String from, List<String> to, Effect effect, Duration delay, int count) {}

    /** The rules that never struck. */
    public record Unused(List<Rule> rules) {}

    private static final class Armed {
        final Rule rule;
        int struck;

        Armed(Rule rule) {
            this.rule = rule;
        }
    }

    private final Environment env;
    private final List<Armed> rules = new ArrayList<>();

    public Faults(Environment env) {
        this.env = env;
    }

    public void serve(Operations operations) {
        operations.command(ADD, rule -> Step.of(rule).thenDo(this::add));
        operations.query(CLEAR, () -> Step.of(clear()));
    }

    public void add(Rule rule) {
        if (rules.size() == MOST_RULES) {
            throw new Failure("there already are " + MOST_RULES + " faults");
        }
        if (rules.isEmpty()) {
            env.tap().inject(this);
        }
        rules.add(new Armed(rule));
    }

    public Unused clear() {
        Unused unused = new Unused(rules.stream()
                .filter(armed -> armed.struck == 0)
                .map(armed -> armed.rule)
                .toList());
        rules.clear();
        env.tap().withdraw(this);
        return unused;
    }

    @Override
    public boolean strikes(Signal signal, Runnable send) {
        for (Armed armed : rules) {
            Rule rule = armed.rule;
            if (armed.struck < rule.count()
                    && rule.from().equals(signal.from())
                    && (rule.to().isEmpty() || rule.to().contains(signal.to()))
                    && rule.message().matches(signal)) {
                armed.struck++;
                if (rule.effect() == Effect.DUPLICATE) {
                    send.run();
                }
                if (rule.effect() != Effect.DROP) {
                    env.schedule(rule.delay(), send);
                }
                return true;
            }
        }
        return false;
    }
}
