package pecan.protocols.identity;

import pecan.protocols.octets.Unsigned;

/** The short form of a GUTI, for paging and connection requests (TS 23.003 §2.9). */
public record STmsi(int mmeCode, @Unsigned int mTmsi) {}
