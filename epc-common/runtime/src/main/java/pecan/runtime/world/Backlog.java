package pecan.runtime.world;

import java.time.Duration;
import pecan.runtime.admin.Metrics;

/**
 * What has reached a node and waits for its thread.
 *
 * @param delay how long the oldest has waited
 * @param dropped the datagrams that have found no room, since the node's start
 */
public record Backlog(int messages, Duration delay, long dropped) {
    public void report(Metrics metrics) {
        metrics.gauge("backlog_messages", "Datagrams that wait for the node's thread", messages);
        metrics.gauge("backlog_delay", "How long the oldest waiting datagram has waited", delay);
        metrics.counter("backlog_drops", "Datagrams that found no room to wait", dropped);
    }
}
