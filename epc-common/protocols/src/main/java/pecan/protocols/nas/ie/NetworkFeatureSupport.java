package pecan.protocols.nas.ie;

import pecan.protocols.nas.layout.Coding;

/** EPS network feature support, TS 24.301 §9.9.3.12A: the features that we tell of. */
public record NetworkFeatureSupport(boolean imsVoice, boolean emergencyBearers) {
    public static final Coding<NetworkFeatureSupport> CODING = Coding.number(
            bits -> new NetworkFeatureSupport((bits & 1) != 0, (bits & 2) != 0),
            features -> (features.imsVoice ? 1 : 0) | (features.emergencyBearers ? 2 : 0));
}
