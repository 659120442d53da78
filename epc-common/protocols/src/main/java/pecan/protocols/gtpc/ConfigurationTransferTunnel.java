package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.EUTRAN_CONTAINER;
import static pecan.protocols.gtpc.IeTypes.TARGET_IDENTIFICATION;

import pecan.protocols.octets.Octets;

/** TS 29.274 §7.3.18: carries S1AP's SON Configuration Transfer to the MME of the eNB that it is meant for. */
public record ConfigurationTransferTunnel(Octets container, TargetEnb target) implements GtpcMessage {
    static final Layout<ConfigurationTransferTunnel> LAYOUT = Layout.of(
            ConfigurationTransferTunnel.class, mandatory(EUTRAN_CONTAINER, 0), mandatory(TARGET_IDENTIFICATION, 0));
}
