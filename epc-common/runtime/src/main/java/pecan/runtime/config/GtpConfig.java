package pecan.runtime.config;

import java.time.Duration;
import java.util.Optional;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code gtp}. */
public record GtpConfig(
        @Doc("Between the echoes that supervise a path; off for peers that never answer.") @Default("60s")
        Optional<Duration> echo,

        @Doc("How long a peer may leave echoes unanswered before the sessions with it end; off keeps them.")
        @Default("5min")
        Optional<Duration> pathFailure,

        @Doc("Between a gateway's checks that its sessions are still known to the next node; off for none.")
        @Default("12h")
        Optional<Duration> sessionCheck,

        @Doc("The wait for a response before a request is sent again.") @Default("3s")
        Duration t3,

        @Doc("How often a request is sent again.") @Default("2") @Range(min = 0, max = 10)
        int n3) {
    public GtpConfig {
        Positive.require(t3, echo.orElse(t3), sessionCheck.orElse(t3));
    }

    /** From a request's first send until its sender gives up. */
    public Duration patience() {
        return t3.multipliedBy(n3 + 1L);
    }
}
