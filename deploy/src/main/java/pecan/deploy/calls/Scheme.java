package pecan.deploy.calls;

import pecan.runtime.config.ImsConfig;

/** How a call's resources are reserved. */
public enum Scheme {
    LOCAL_PUSH(ImsConfig.Scope.LOCAL, ImsConfig.Mode.PUSH),
    LOCAL_PULL(ImsConfig.Scope.LOCAL, ImsConfig.Mode.PULL),
    END_TO_END_PUSH(ImsConfig.Scope.END_TO_END, ImsConfig.Mode.PUSH),
    END_TO_END_PULL(ImsConfig.Scope.END_TO_END, ImsConfig.Mode.PULL);

    final ImsConfig.Scope scope;
    final ImsConfig.Mode mode;

    Scheme(ImsConfig.Scope scope, ImsConfig.Mode mode) {
        this.scope = scope;
        this.mode = mode;
    }
}
