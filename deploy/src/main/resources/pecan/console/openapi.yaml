openapi: 3.1.0
info:
  title: Pecan
  version: '1'
  description: What the web console does. A property without a value is left out, and replies may gain properties.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /api/v1
security:
  - {}
  - token: []
paths:
  /openapi.yaml:
    get:
      operationId: getOpenApi
      summary: This file.
      responses:
        '200':
          description: Done.
          content: {application/yaml: {}}
        default: {$ref: '#/components/responses/Refusal'}
  /topology:
    get:
      operationId: getTopology
      summary: The nodes with their health, and the eNBs.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Topology'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /nodes/{name}/metrics:
    get:
      operationId: getMetrics
      summary: A node's Prometheus metrics.
      parameters:
        - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Done.
          content: {text/plain: {}}
        default: {$ref: '#/components/responses/Refusal'}
  /ues:
    get:
      operationId: listUes
      summary: The UEs in IMSI order. The search is a part of an IMSI, or a whole address.
      parameters:
        - $ref: '#/components/parameters/search'
        - $ref: '#/components/parameters/state'
        - $ref: '#/components/parameters/after'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/UePage'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /ues/{imsi}:
    get:
      operationId: getUe
      summary: One UE.
      parameters:
        - $ref: '#/components/parameters/imsi'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Ue'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /ues/{imsi}/detach:
    post:
      operationId: detachUe
      summary: Detaches a UE.
      parameters:
        - $ref: '#/components/parameters/imsi'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/Detach'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /ues/{imsi}/flow:
    get:
      operationId: getFlow
      summary: A UE's latest messages. The first request starts its trace, which ends two minutes after the last.
      parameters:
        - $ref: '#/components/parameters/imsi'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Flow'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /ues/{imsi}/flow/{id}:
    get:
      operationId: getMessage
      summary: One message of the flow, decoded, without keys.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Message'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /subscribers:
    get:
      operationId: listSubscribers
      summary: The subscribers in IMSI order. The search is a part of an IMSI or MSISDN.
      parameters:
        - $ref: '#/components/parameters/search'
        - $ref: '#/components/parameters/after'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/SubscriberPage'}}}
        default: {$ref: '#/components/responses/Refusal'}
    post:
      operationId: addSubscriber
      summary: Adds a subscriber. It needs imsi; what else is left out is as on a test SIM.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/SubscriberChange'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /subscribers/{imsi}:
    get:
      operationId: getSubscriber
      summary: One subscriber, without keys.
      parameters:
        - $ref: '#/components/parameters/imsi'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Subscriber'}}}
        default: {$ref: '#/components/responses/Refusal'}
    patch:
      operationId: changeSubscriber
      summary: Changes what is given, and tells the MME.
      parameters:
        - $ref: '#/components/parameters/imsi'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/SubscriberChange'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: deleteSubscriber
      summary: Deletes a subscriber, and detaches its UE.
      parameters:
        - $ref: '#/components/parameters/imsi'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Outcome'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /rules:
    get:
      operationId: listRules
      summary: The named rules and the profiles, as configured and edited.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Rules'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /rules/{name}:
    put:
      operationId: putRule
      summary: Makes or replaces a named rule. It hides a configured one of its name.
      parameters:
        - $ref: '#/components/parameters/name'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Definition'}}}
      responses:
        '200':
          description: Stored. Live sessions get the change after this.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: deleteRule
      summary: Deletes a created rule, or reverts a changed one to the configuration.
      parameters:
        - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Stored. Live sessions get the change after this.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /profiles/{name}:
    put:
      operationId: putProfile
      summary: Sets a profile's rules, and makes the profile if there is none.
      parameters:
        - $ref: '#/components/parameters/name'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/RuleList'}}}
      responses:
        '200':
          description: Stored. Live sessions get the change after this.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: deleteProfile
      summary: Deletes a created profile, or reverts a changed one to the configuration.
      parameters:
        - $ref: '#/components/parameters/name'
      responses:
        '200':
          description: Stored. Live sessions get the change after this.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /policies/{imsi}:
    get:
      operationId: getPolicy
      summary: A subscriber's assignments, usage and sessions with their rules.
      parameters:
        - $ref: '#/components/parameters/imsi'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Policy'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /policies/{imsi}/profile:
    put:
      operationId: assignProfile
      summary: Assigns a profile, on one APN or else on all.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/apn'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Assignment'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: unassignProfile
      summary: Takes assignments away.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/apn'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /policies/{imsi}/usage:
    delete:
      operationId: resetUsage
      summary: Gives the whole allowance again.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/apn'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /policies/{imsi}/rules/{name}:
    put:
      operationId: installRule
      summary: Installs or replaces a rule on a live session, and waits until it is active.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/apn'
      requestBody:
        content: {application/json: {schema: {$ref: '#/components/schemas/Installation'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
    delete:
      operationId: removeRule
      summary: Removes a rule from a live session.
      parameters:
        - $ref: '#/components/parameters/imsi'
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/apn'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Empty'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /accounts:
    get:
      operationId: listAccounts
      summary: The prepaid accounts in IMSI order. The search is a part of an IMSI.
      parameters:
        - $ref: '#/components/parameters/search'
        - $ref: '#/components/parameters/after'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/AccountPage'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /accounts/{imsi}/top-up:
    post:
      operationId: topUp
      summary: Adds to a balance, and opens the account if need be.
      parameters:
        - $ref: '#/components/parameters/imsi'
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/TopUp'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /cdrs:
    get:
      operationId: listCdrs
      summary: The charging records, the latest first.
      parameters:
        - $ref: '#/components/parameters/holder'
        - $ref: '#/components/parameters/type'
        - $ref: '#/components/parameters/since'
        - $ref: '#/components/parameters/until'
        - $ref: '#/components/parameters/after'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/CdrPage'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /scenarios:
    get:
      operationId: listScenarios
      summary: The bundled scenarios.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Scenarios'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /run:
    get:
      operationId: getRun
      summary: The running or last scenario, with its last 2,000 lines of output.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /run/start:
    post:
      operationId: startRun
      summary: Starts a scenario, unless one is running.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /run/stop:
    post:
      operationId: stopRun
      summary: Stops the scenario.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Run'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /capture:
    get:
      operationId: getCapture
      summary: The state of the capture.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Capture'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /capture/start:
    post:
      operationId: startCapture
      summary: Starts a capture of the whole core, in place of the last.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Capture'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /capture/stop:
    post:
      operationId: stopCapture
      summary: Stops the capture.
      responses:
        '200':
          description: Done.
          content: {application/json: {schema: {$ref: '#/components/schemas/Capture'}}}
        default: {$ref: '#/components/responses/Refusal'}
  /capture/file:
    get:
      operationId: downloadCapture
      summary: The stopped capture. It holds session keys, as the packets do.
      responses:
        '200':
          description: Done.
          content: {application/x-pcapng: {}}
        default: {$ref: '#/components/responses/Refusal'}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed if console.token-file is set.}
  responses:
    Refusal:
      description: >-
        400 for bad input, 401 without the token, 403 for a page of another origin, 404 for what does not exist,
        409 for what the core cannot do now, and 413 for a body above 1 MB.
      content: {application/json: {schema: {$ref: '#/components/schemas/Refusal'}}}
  parameters:
    imsi: {name: imsi, in: path, required: true, schema: {type: string, pattern: '^[0-9]{6,15}$'}}
    name: {name: name, in: path, required: true, schema: {type: string}}
    id: {name: id, in: path, required: true, schema: {type: string}}
    search: {name: search, in: query, schema: {type: string}}
    state: {name: state, in: query, schema: {enum: [connected, idle, detached]}}
    after: {name: after, in: query, description: The "next" of the page before., schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
    apn: {name: apn, in: query, description: A rule needs it if the subscriber is on several., schema: {type: string}}
    holder: {name: imsi, in: query, schema: {type: string}}
    type: {name: type, in: query, schema: {enum: [pgw, sgw]}}
    since: {name: since, in: query, description: 'Opened then or later: a date, a time or an age such as 10min.', schema: {type: string}}
    until: {name: until, in: query, description: Opened before then., schema: {type: string}}
  schemas:
    Refusal:
      type: object
      required: [error]
      properties:
        error: {type: string}
    Empty:
      type: object
    Topology:
      type: object
      required: [plmn, nodes, enbs]
      properties:
        plmn: {type: string}
        nodes: {type: array, items: {$ref: '#/components/schemas/Node'}}
        enbs: {type: array, items: {$ref: '#/components/schemas/Enb'}}
    Node:
      type: object
      required: [name, kind, address, health]
      properties:
        name: {type: string}
        kind: {type: string}
        address: {type: string}
        health: {enum: [ready, waiting, down, external]}
        waitingFor: {type: string}
        pid: {type: integer}
    Enb:
      type: object
      required: [mme, id, address, tacs]
      properties:
        mme: {type: string}
        id: {type: integer}
        name: {type: string}
        address: {type: string}
        tacs: {type: array, items: {type: integer}}
    UePage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Ue'}}
        next: {type: string}
        total: {type: integer, description: Of all pages. A UE that two MMEs know counts twice. Absent if over 1000 IMSIs at one MME start with the search.}
    Ue:
      type: object
      required: [imsi, mme, state, countedMillis, pdns]
      properties:
        imsi: {type: string}
        mme: {type: string}
        state: {enum: [connected, idle, detached]}
        procedure: {type: string}
        guti: {type: string}
        cell: {type: integer}
        countedMillis: {type: integer, description: When the bytes were read. Two readings give a rate.}
        pdns: {type: array, items: {$ref: '#/components/schemas/Pdn'}}
    Pdn:
      type: object
      required: [apn, address, bearers]
      properties:
        apn: {type: string}
        address: {type: string}
        bearers: {type: array, items: {$ref: '#/components/schemas/Bearer'}}
    Bearer:
      type: object
      required: [ebi, qci, priority]
      properties:
        ebi: {type: integer}
        qci: {type: integer}
        priority: {type: integer}
        uplinkBytes: {type: integer, description: Relayed by the S-GW.}
        downlinkBytes: {type: integer}
    Detach:
      type: object
      properties:
        reattach: {type: boolean}
    Flow:
      type: object
      required: [messages]
      properties:
        messages: {type: array, items: {$ref: '#/components/schemas/Arrow'}}
    Arrow:
      type: object
      required: [id, micros, from, to, protocol, names]
      properties:
        id: {type: string}
        micros: {type: integer, description: Since 1970.}
        from: {type: string}
        to: {type: string}
        protocol: {enum: [nas, s1ap, gtpc, diameter, sip]}
        names: {type: array, items: {type: string}}
    Message:
      type: object
      additionalProperties: true
      required: [protocol, message]
      properties:
        protocol: {type: string}
        message: {type: string}
        fields: {type: object}
    SubscriberPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Subscriber'}}
        next: {type: string}
    Subscriber:
      type: object
      required: [imsi, barred, algorithm, testKeys, hasSipPassword, amf, sqn, ambr, apns]
      properties:
        imsi: {type: string}
        msisdn: {type: string}
        barred: {type: boolean}
        algorithm: {type: string}
        testKeys: {type: boolean}
        hasSipPassword: {type: boolean}
        amf: {type: string}
        sqn: {type: string}
        ambr: {$ref: '#/components/schemas/Rates'}
        apns: {type: array, items: {$ref: '#/components/schemas/Access'}}
        servingMme: {type: string}
    Access:
      type: object
      required: [apn, type, qci, arp, apnAmbr]
      properties:
        apn: {type: string}
        type: {type: string}
        qci: {type: string}
        arp: {type: object}
        apnAmbr: {$ref: '#/components/schemas/Rates'}
        address: {type: string}
        prefix: {type: string}
        pgw: {type: string}
    Rates:
      type: object
      required: [uplink, downlink]
      properties:
        uplink: {type: string}
        downlink: {type: string}
    SubscriberChange:
      type: object
      properties:
        imsi: {type: string}
        k: {type: string, description: In hex.}
        opc: {type: string}
        op: {type: string}
        algorithm: {enum: [milenage, xor]}
        amf: {type: string}
        sqn: {type: string}
        msisdn: {type: string}
        barred: {type: boolean}
        ambr: {type: string, description: Such as 10Mbps/100Mbps.}
        apns: {type: array, items: {$ref: '#/components/schemas/AccessChange'}, description: They replace its list. The first is the default.}
        sipPassword: {type: string}
    AccessChange:
      type: object
      required: [name]
      properties:
        name: {type: string}
        type: {enum: [ipv4, ipv6, ipv4v6]}
        qci: {type: string}
        priority: {type: integer}
        ambr: {type: string}
        address: {type: string, description: 0.0.0.0 for none.}
        prefix: {type: string}
        pgw: {type: string}
    Outcome:
      type: object
      required: [warnings]
      properties:
        warnings: {type: array, items: {type: string}}
    Rules:
      type: object
      required: [rules, profiles]
      properties:
        rules: {type: array, items: {$ref: '#/components/schemas/Rule'}}
        profiles: {type: array, items: {$ref: '#/components/schemas/Profile'}}
    Rule:
      type: object
      required: [name, origin, predefined, definition]
      properties:
        name: {type: string}
        origin: {$ref: '#/components/schemas/Origin'}
        predefined: {type: boolean}
        definition: {type: object}
    Profile:
      type: object
      required: [name, origin, rules]
      properties:
        name: {type: string}
        origin: {$ref: '#/components/schemas/Origin'}
        rules: {type: array, items: {type: string}}
    Origin:
      description: As in the configuration, in it but changed at run time, or made at run time.
      enum: [configured, changed, created]
    Definition:
      type: object
      required: [definition]
      properties:
        definition: {type: string, description: YAML with the keys of a rule in the configuration.}
    RuleList:
      type: object
      required: [rules]
      properties:
        rules: {type: array, items: {type: string}}
    Policy:
      type: object
      additionalProperties: true
      required: [imsi, assignments, usage, sessions]
      properties:
        imsi: {type: string}
        assignments: {type: array, items: {type: object}}
        usage: {type: array, items: {type: object}}
        ownRules: {type: array, items: {type: object}}
        sessions: {type: array, items: {$ref: '#/components/schemas/Session'}}
    Session:
      type: object
      additionalProperties: true
      required: [id, apn, rules]
      properties:
        id: {type: string}
        apn: {type: string}
        address: {type: string}
        profile: {type: string}
        rules: {type: array, items: {$ref: '#/components/schemas/RuleState'}}
    RuleState:
      type: object
      additionalProperties: true
      required: [name, source, predefined, status]
      properties:
        name: {type: string}
        source: {type: string}
        predefined: {type: boolean}
        status: {enum: [pending, active, failed]}
        qci: {type: string}
        gbr: {type: string}
        mbr: {type: string}
        definition: {type: object, description: Of a rule that the session or the subscriber has for itself.}
        failure: {type: string}
    Assignment:
      type: object
      required: [profile]
      properties:
        profile: {type: string}
    Installation:
      type: object
      properties:
        definition: {type: string, description: YAML with the keys of a rule in the configuration. Left out for a named rule.}
    AccountPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Account'}}
        next: {type: string}
    Account:
      type: object
      required: [imsi, balance, reserved, usage, sessions]
      properties:
        imsi: {type: string}
        balance: {type: string}
        reserved: {type: string}
        usage: {type: array, items: {type: object}}
        sessions: {type: array, items: {type: object}}
    TopUp:
      type: object
      required: [amount]
      properties:
        amount: {type: string, description: A decimal such as 2.50.}
    CdrPage:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Cdr'}}
        next: {type: string}
    Cdr:
      type: object
      required: [type, gateway, chargingId, opened, durationSeconds, cause, uplinkBytes, downlinkBytes, containers]
      properties:
        type: {enum: [pgw, sgw]}
        imsi: {type: string}
        msisdn: {type: string}
        apn: {type: string}
        address: {type: string}
        node: {type: string}
        gateway: {type: string}
        servingNode: {type: string}
        chargingId: {type: integer}
        sequence: {type: integer}
        localSequence: {type: integer}
        tac: {type: integer}
        cell: {type: integer}
        opened: {type: string}
        durationSeconds: {type: integer}
        cause: {type: string}
        uplinkBytes: {type: integer}
        downlinkBytes: {type: integer}
        containers: {type: array, items: {type: object}}
    Scenarios:
      type: object
      required: [scenarios]
      properties:
        scenarios: {type: array, items: {$ref: '#/components/schemas/Scenario'}}
    Scenario:
      type: object
      required: [name, title, ownCore]
      properties:
        name: {type: string}
        title: {type: string}
        ownCore: {type: boolean}
    Order:
      type: object
      properties:
        name: {type: string, description: A bundled scenario.}
        yaml: {type: string, description: Or else a scenario without config and live-config.}
        virtual: {type: boolean}
    Run:
      type: object
      required: [status, output]
      properties:
        status: {enum: [none, running, passed, failed, stopped]}
        output: {type: array, items: {type: string}}
    Capture:
      type: object
      required: [running, bytes]
      properties:
        running: {type: boolean}
        bytes: {type: integer}
        problem: {type: string}
