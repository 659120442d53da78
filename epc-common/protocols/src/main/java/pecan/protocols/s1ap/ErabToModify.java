package pecan.protocols.s1ap;

import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;

import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BearerQos;

/** A bearer's new QoS, and the NAS message that tells the UE of it. */
public record ErabToModify(Ebi ebi, BearerQos qos, Octets nas) {
    static final PerType<ErabToModify> TYPE = ieSequence(ErabToModify.class, E_RAB_ID, ErabToSetUp.QOS, OCTET_STRING);
}
