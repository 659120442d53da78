package pecan.userplane.forwarding;

/** How much may wait for tunnels that lead nowhere yet. The bytes include the GTP-U headers. */
public record HoldLimits(int packetsPerTunnel, long totalBytes) {
    public static final HoldLimits DEFAULT = new HoldLimits(1024, 32 << 20);

    public HoldLimits sharedAmong(int workers) {
        return new HoldLimits(packetsPerTunnel, totalBytes / workers);
    }
}
