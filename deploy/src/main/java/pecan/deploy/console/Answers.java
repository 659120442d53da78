package pecan.deploy.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;

/** Asks several nodes at once. */
final class Answers {
    private Answers() {}

    /** In the nodes' order, without those that fail, since the console must work while a node is down. */
    static <T> Map<String, T> of(List<NodeConfig> nodes, Function<NodeConfig, @Nullable T> question) {
        Map<String, CompletableFuture<Optional<T>>> asked = new LinkedHashMap<>();
        nodes.forEach(node -> asked.put(
                node.name(), CompletableFuture.supplyAsync(() -> ask(node, question), Thread::startVirtualThread)));
        Map<String, T> answers = new LinkedHashMap<>();
        asked.forEach((name, answer) -> answer.join().ifPresent(value -> answers.put(name, value)));
        return answers;
    }

    private static <T> Optional<T> ask(NodeConfig node, Function<NodeConfig, @Nullable T> question) {
        try {
            return Optional.ofNullable(question.apply(node));
        } catch (Failure down) {
            return Optional.empty();
        }
    }
}
