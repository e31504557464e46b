asyncapi: 3.0.0
info:
  title: Mizan events
  version: 0.1.0
  description: >-
    Mizan publishes CloudEvents 1.0 in the structured JSON form, each at least once. A field that
    ends in Minor is a whole number of minor units. A later release may add fields. events.md says
    how to consume them.
  license:
    name: Apache-2.0
defaultContentType: application/cloudevents+json

servers:
  kafka:
    host: '{broker}'
    protocol: kafka
    variables:
      broker:
        description: An address in MIZAN_KAFKA_SERVERS.

channels:
  orders:
    address: mizan.orders
    description: Every change of an order, keyed by the order's id.
    messages:
      order: {$ref: '#/components/messages/Order'}
  coupons:
    address: mizan.coupons
    description: Uses of coupons, keyed by the order's id, and personal codes, keyed by their own.
    messages:
      couponUse: {$ref: '#/components/messages/CouponUse'}
      personalCode: {$ref: '#/components/messages/PersonalCode'}
  points:
    address: mizan.points
    description: The points ledger, notices of expiry and prizes, keyed by the customer's id, and the ledgers of cards, keyed by the card's.
    messages:
      entry: {$ref: '#/components/messages/PointsEntry'}
      expiring: {$ref: '#/components/messages/PointsExpiring'}
      prize: {$ref: '#/components/messages/Prize'}
      cardEntry: {$ref: '#/components/messages/CardEntry'}
  activities:
    address: mizan.activities
    description: Written by the shop. Key it by the customer's id to keep each one's in order.
    messages:
      activity: {$ref: '#/components/messages/Activity'}
  deadLetters:
    address: mizan.dead-letters
    description: Records that a service could never handle.
    messages:
      deadLetter: {$ref: '#/components/messages/DeadLetter'}

operations:
  publishOrders:
    action: send
    summary: Sent by pricing-service.
    channel: {$ref: '#/channels/orders'}
  followOrders:
    action: receive
    summary: Read by the coupon, promotions, gift-inventory and loyalty services, a consumer group each.
    channel: {$ref: '#/channels/orders'}
  publishCouponUses:
    action: send
    summary: Sent by coupon-service.
    channel: {$ref: '#/channels/coupons'}
  publishPoints:
    action: send
    summary: Sent by loyalty-service.
    channel: {$ref: '#/channels/points'}
  receiveActivities:
    action: receive
    summary: Read by loyalty-service.
    channel: {$ref: '#/channels/activities'}
  publishDeadLetters:
    action: send
    summary: Sent by every service that consumes.
    channel: {$ref: '#/channels/deadLetters'}

components:
  messages:
    Order:
      summary: An order was placed, confirmed, delivered, cancelled, or refunded in part or in full.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum:
                  - dev.mizan.order.placed
                  - dev.mizan.order.confirmed
                  - dev.mizan.order.delivered
                  - dev.mizan.order.cancelled
                  - dev.mizan.order.refunded
              data: {$ref: '#/components/schemas/Order'}
    CouponUse:
      summary: A confirmed order used a coupon, or a use that was held or redeemed went back.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.coupon.redeemed, dev.mizan.coupon.released]
              data: {$ref: '#/components/schemas/CouponUse'}
    PointsEntry:
      summary: An entry was posted to a customer's ledger.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.points.entry]
              data: {$ref: '#/components/schemas/PointsEntry'}
    PointsExpiring:
      summary: Points expire within a week.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.points.expiring]
              data: {$ref: '#/components/schemas/PointsExpiring'}
    PersonalCode:
      summary: A customer was given a code of their own.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.coupon.issued]
              data: {$ref: '#/components/schemas/PersonalCode'}
    Prize:
      summary: A reward or a campaign gave something, a challenge did, its coupon was gone and any points went back, or a refund took it back.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.reward.given, dev.mizan.challenge.completed, dev.mizan.reward.failed, dev.mizan.reward.taken-back]
              data: {$ref: '#/components/schemas/Prize'}
    CardEntry:
      summary: An entry was posted to a gift card or to store credit.
      payload:
        allOf:
          - $ref: '#/components/schemas/CloudEvent'
          - properties:
              type:
                enum: [dev.mizan.gift-card.entry]
              data: {$ref: '#/components/schemas/CardEntry'}
    Activity:
      summary: Something that may earn points, as bare JSON or as the data of a CloudEvent.
      contentType: application/json
      payload: {$ref: '#/components/schemas/Activity'}
      examples:
        - payload: {id: review-812, type: REVIEW_APPROVED, customerId: demo-customer, productId: mug}
    DeadLetter:
      summary: The record's own key and value. Both are left out if the topic cannot take their size.
      contentType: application/octet-stream
      headers:
        type: object
        properties:
          dead-letter-service: {type: string, description: The service that gave it up.}
          dead-letter-topic: {type: string}
          dead-letter-partition: {type: string}
          dead-letter-offset: {type: string}
          dead-letter-reason: {type: string}
      payload: {type: string, format: binary}

  schemas:
    Instant: {type: string, format: date-time}
    OptionalInstant: {type: [string, 'null'], format: date-time}
    Currency: {type: string, description: ISO 4217., examples: [ILS]}

    CloudEvent:
      type: object
      properties:
        specversion: {enum: ['1.0']}
        id: {type: string, description: Unique on its topic; a repeat has the same one.}
        source: {type: string, description: A slash and the topic., examples: [/mizan.orders]}
        type: {type: string}
        subject: {type: string, description: The record's key.}
        time: {$ref: '#/components/schemas/Instant'}
        datacontenttype: {enum: [application/json]}
        requestid: {type: string, description: The X-Request-Id of the request that led to it.}
        data: {type: object}

    Order:
      type: object
      description: The whole state after the change, so the highest version is all that a consumer needs.
      properties:
        id: {type: string}
        version: {type: integer, description: 'Rises with every change, not always by one.'}
        customerId: {type: string, description: 'For a guest, guest: and the order''s id.'}
        externalId: {type: [string, 'null'], description: The shop's own number. An event that was stored without it lacks it.}
        guest: {type: boolean, description: An event that was stored without it lacks it.}
        status:
          enum: [PENDING_PAYMENT, CONFIRMED, DELIVERED, CANCELLED, REFUNDED]
        cancelReason: {type: [string, 'null'], examples: [expired]}
        createdAt: {$ref: '#/components/schemas/Instant'}
        updatedAt: {$ref: '#/components/schemas/Instant'}
        expiresAt: {$ref: '#/components/schemas/OptionalInstant'}
        confirmedAt: {$ref: '#/components/schemas/OptionalInstant'}
        deliveredAt: {$ref: '#/components/schemas/OptionalInstant'}
        currency: {$ref: '#/components/schemas/Currency'}
        totalMinor: {type: integer}
        amountDueMinor: {type: integer, description: The total less the value of the points and the cards.}
        shippingTotalMinor: {type: integer}
        pointsUsed: {type: integer}
        pointsValueMinor: {type: integer}
        giftCardsValueMinor: {type: integer, description: With store credit. An event that was stored without it lacks it.}
        giftCards:
          type: array
          description: In the order in which they paid. An event that was stored without it lacks it.
          items:
            type: object
            properties:
              cardId: {type: string, description: "In an order from before cards had random ids, a stand-in that begins with the order's id."}
              amountMinor: {type: integer}
        paymentMethod:
          type: [string, 'null']
          description: cod, stripe or external. An event that was stored without it lacks it.
        loyaltySettingsVersion:
          type: [integer, 'null']
          description: Null where the order was priced without the loyalty service.
        refunded:
          type: object
          description: Running totals, which never fall.
          properties:
            amountMinor: {type: integer}
            shippingMinor: {type: integer, description: With shipping's share of refunds by amount.}
            shippingReturnedMinor: {type: integer, description: Only what was refunded as shipping.}
            cashMinor: {type: integer}
            giftCardsMinor: {type: integer, description: What went back to the cards that paid.}
            creditMinor: {type: integer, description: What went to store credit in place of cash.}
            points: {type: integer}
        lines:
          type: array
          description: In the order of their own ids, or else of their variant ids, by code point.
          items:
            type: object
            properties:
              sellerId: {type: [string, 'null']}
              totalMinor: {type: integer}
              refundedMinor: {type: integer, description: With its share of refunds by amount.}
        holders:
          type: array
          description: The services that hold something for the order.
          items:
            enum: [LOYALTY, PROMOTIONS, GIFT_INVENTORY, COUPON]

    CouponUse:
      type: object
      properties:
        couponId: {type: string}
        code: {type: string, description: The coupon's own code or a single-use one.}
        orderId: {type: string}
        customerId: {type: string}
        amountMinor: {type: integer, description: The coupon's discount on the order.}
        currency: {$ref: '#/components/schemas/Currency'}
        wasRedeemed: {type: boolean, description: True on a release that undoes a redemption.}
        at: {$ref: '#/components/schemas/Instant'}

    PointsEntry:
      type: object
      properties:
        id: {type: string}
        customerId: {type: string}
        sequence: {type: integer, description: Its place in the customer's ledger.}
        type:
          enum: [CASHBACK, BONUS, WELCOME, REVIEW, REFERRAL, ADJUSTMENT, TAKE_BACK, REDEEM, RELEASE, REFUND, EXPIRY]
        points: {type: integer, description: Signed.}
        balance: {type: integer, description: What is available after it.}
        orderId: {type: [string, 'null']}
        note: {type: [string, 'null']}
        at: {$ref: '#/components/schemas/Instant'}

    PointsExpiring:
      type: object
      properties:
        id: {type: string}
        customerId: {type: string}
        points: {type: integer}
        expiresAt: {$ref: '#/components/schemas/Instant'}
        at: {$ref: '#/components/schemas/Instant'}

    PersonalCode:
      type: object
      properties:
        id: {type: string}
        couponId: {type: string}
        code: {type: string, description: It works for this customer alone.}
        customerId: {type: string}
        endsAt: {$ref: '#/components/schemas/OptionalInstant'}
        cause: {type: [string, 'null'], description: 'The name of the reward, challenge or campaign.'}
        at: {$ref: '#/components/schemas/Instant'}

    Prize:
      type: object
      properties:
        id: {type: string}
        customerId: {type: string}
        source:
          enum: [reward, challenge, campaign]
        sourceId: {type: string}
        name: {type: [string, 'null']}
        pointsPaid: {type: integer}
        points: {type: integer, description: Given.}
        couponId: {type: [string, 'null']}
        code: {type: [string, 'null']}
        creditMinor: {type: integer, description: 'Given, or taken back.'}
        currency: {$ref: '#/components/schemas/Currency'}
        at: {$ref: '#/components/schemas/Instant'}

    CardEntry:
      type: object
      properties:
        id: {type: string}
        cardId: {type: string}
        last4: {type: [string, 'null'], description: Null for store credit.}
        customerId: {type: [string, 'null']}
        sequence: {type: integer, description: Its place in the card's ledger.}
        type:
          enum: [ISSUE, ADJUSTMENT, CREDIT, SPEND, RELEASE, REFUND, CHANGE, TAKE_BACK]
        amountMinor: {type: integer, description: Signed.}
        balanceMinor: {type: integer, description: After it.}
        currency: {$ref: '#/components/schemas/Currency'}
        orderId: {type: [string, 'null']}
        note: {type: [string, 'null']}
        at: {$ref: '#/components/schemas/Instant'}

    Activity:
      type: object
      required: [id, type, customerId]
      properties:
        id: {type: string, maxLength: 200, description: The same id counts once.}
        type: {type: string, description: 'REGISTERED, REVIEW_APPROVED, or the trigger of a bonus campaign.'}
        customerId: {type: string}
        productId: {type: string, description: Required with REVIEW_APPROVED.}
        joinedAt: {type: string, format: date-time, description: 'With REGISTERED, for a customer who joined earlier.'}
        withMedia: {type: boolean, default: false}
        referralCode: {type: string, description: 'With REGISTERED, the code of whoever invited the customer.'}
