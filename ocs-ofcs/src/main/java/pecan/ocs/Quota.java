package pecan.ocs;

import pecan.protocols.qos.RatingGroup;

/**
 * What a session holds for one rating group. Its price is reserved.
 *
 * @param starved the grant was final or refused, so new credit calls for a re-authorisation
 */
record Quota(RatingGroup group, Units units, boolean starved) {}
