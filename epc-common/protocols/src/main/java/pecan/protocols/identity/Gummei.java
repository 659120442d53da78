package pecan.protocols.identity;

/** An MME's global identity, TS 23.003 §2.8.1. */
public record Gummei(Plmn plmn, int groupId, int code) {}
