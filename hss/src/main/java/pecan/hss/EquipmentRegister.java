package pecan.hss;

import java.util.Comparator;
import java.util.Map;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s13.EquipmentStatus;
import pecan.protocols.diameter.s13.MeIdentityCheckAnswer;
import pecan.protocols.diameter.s13.MeIdentityCheckRequest;
import pecan.runtime.config.DevicePattern;

/** The EIR, TS 29.272 §6.2.1. */
record EquipmentRegister(Map<DevicePattern, EquipmentStatus> devices) {

    MeIdentityCheckAnswer check(MeIdentityCheckRequest request) {
        String device = request.device().digits();
        return devices.entrySet().stream()
                .filter(entry -> entry.getKey().matches(device))
                .max(Comparator.comparingInt(entry -> entry.getKey().digits().length()))
                .map(entry -> new MeIdentityCheckAnswer(Result.SUCCESS, entry.getValue()))
                .orElse(MeIdentityCheckAnswer.failed(Result.ERROR_EQUIPMENT_UNKNOWN));
    }
}
