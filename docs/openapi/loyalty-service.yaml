---
openapi: 3.1.0
info:
  title: Mizan loyalty-service
  version: "1"
  description: "Amounts are decimals in major units, and those whose name ends in\
    \ Minor are whole minor units. Answers may gain fields, so ignore those that you\
    \ do not know."
  license:
    name: Apache-2.0
    identifier: Apache-2.0
servers:
- url: /
  description: The gateway
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
  schemas:
    AboutToExpire:
      type: object
      properties:
        withinDays:
          type: integer
        points:
          type: integer
          examples:
          - 200
        value:
          type: number
        customers:
          type: integer
      required:
      - withinDays
      - points
      - value
      - customers
    ActivityInput:
      type: object
      properties:
        id:
          type: string
          maxLength: 200
          description: The same id counts once
        type:
          type: string
          minLength: 1
          maxLength: 100
          description: "REGISTERED, REVIEW_APPROVED, or the trigger of a bonus campaign"
        customerId:
          type: string
          maxLength: 255
          examples:
          - demo-customer
        productId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - mug
        withMedia:
          type: boolean
          default: false
        referralCode:
          type: string
          description: "With REGISTERED: the code of whoever invited the customer"
          examples:
          - K7M2QX9P
      required:
      - id
      - type
      - customerId
    ActivityResult:
      type: object
      properties:
        points:
          type: integer
          examples:
          - 200
        duplicate:
          type: boolean
          description: "The id had been counted already, and nothing was added now"
        referralRefused:
          type: string
          description: Why the referral code did not count. The rest of the activity
            did
      required:
      - points
      - duplicate
    Adjusted:
      type: object
      properties:
        id:
          type: string
        customerId:
          type: string
          examples:
          - demo-customer
        points:
          type: integer
          examples:
          - 200
        reason:
          type: string
        available:
          type: integer
          examples:
          - 500
      required:
      - id
      - customerId
      - points
      - reason
      - available
    AdjustmentInput:
      type: object
      properties:
        customerId:
          type: string
          maxLength: 255
          examples:
          - demo-customer
        points:
          type: integer
          minimum: -1000000000
          maximum: 1000000000
          description: Negative to take points away
          examples:
          - 200
        reason:
          type: string
          maxLength: 500
          description: The customer sees it in their history
        validity:
          type: string
          format: duration
          description: In place of the shop's validity
      required:
      - customerId
      - points
      - reason
    AuditResult:
      type: object
      properties:
        wallets:
          type: integer
        mismatches:
          type: integer
          description: How many wallets differ from their records
        busy:
          type: integer
          description: How many changed so often that they could not be compared
        details:
          type: array
          items:
            $ref: "#/components/schemas/Finding"
          description: The first 100 figures that differ
      required:
      - wallets
      - mismatches
      - busy
      - details
    Behaviour:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        members:
          type: integer
          description: Everybody who has ever earned or ordered
        redeemers:
          type: integer
          description: Those who paid with points in the period
        redeemerShare:
          type: number
        withPoints:
          $ref: "#/components/schemas/Group"
        withoutPoints:
          $ref: "#/components/schemas/Group"
        daysToFirstRedemption:
          type:
          - number
          - "null"
          description: "The mean time from first earning, for first redemptions in\
            \ the period"
        topEarners:
          type: array
          items:
            $ref: "#/components/schemas/Earner"
        aboutToExpire:
          $ref: "#/components/schemas/AboutToExpire"
      required:
      - currency
      - members
      - redeemers
      - redeemerShare
      - withPoints
      - withoutPoints
      - daysToFirstRedemption
      - topEarners
      - aboutToExpire
    BonusCampaign:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        trigger:
          type: string
          description: "ORDER, or the type of an activity"
        points:
          type:
          - integer
          - "null"
          examples:
          - 200
        multiplier:
          type:
          - number
          - "null"
          description: 2 doubles an order's cashback
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        perCustomerLimit:
          type:
          - integer
          - "null"
        isActive:
          type: boolean
        startAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        endAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - name
      - trigger
      - points
      - multiplier
      - minOrderTotal
      - perCustomerLimit
      - isActive
      - startAt
      - endAt
    BonusCampaignInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        trigger:
          type: string
          minLength: 1
          maxLength: 100
          description: "ORDER, or the type of an activity"
        points:
          type: integer
          minimum: 1
          maximum: 1000000000
          examples:
          - 200
        multiplier:
          type: number
          minimum: 1
          maximum: 1000
          description: 2 doubles an order's cashback
        minOrderTotal:
          type: number
          description: Held against the goods that are not refunded
          examples:
          - 100
        perCustomerLimit:
          type: integer
          minimum: 1
        isActive:
          type: boolean
          default: true
        startAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
        endAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - trigger
    BonusCampaignPatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        trigger:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
          description: "ORDER, or the type of an activity"
        points:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000000
          examples:
          - 200
        multiplier:
          type:
          - number
          - "null"
          minimum: 1
          maximum: 1000
          description: 2 doubles an order's cashback
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        perCustomerLimit:
          type:
          - integer
          - "null"
          minimum: 1
        isActive:
          type:
          - boolean
          - "null"
        startAt:
          type:
          - string
          - "null"
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
        endAt:
          type:
          - string
          - "null"
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
    BonusCampaignResource:
      type: object
      properties:
        id:
          type: string
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        updatedAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        version:
          type: integer
          examples:
          - 1
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        trigger:
          type: string
          description: "ORDER, or the type of an activity"
        points:
          type:
          - integer
          - "null"
          examples:
          - 200
        multiplier:
          type:
          - number
          - "null"
          description: 2 doubles an order's cashback
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        perCustomerLimit:
          type:
          - integer
          - "null"
        isActive:
          type: boolean
        startAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        endAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - trigger
      - points
      - multiplier
      - minOrderTotal
      - perCustomerLimit
      - isActive
      - startAt
      - endAt
    BySource:
      type: object
      properties:
        cashback:
          type: integer
        bonus:
          type: integer
        welcome:
          type: integer
        review:
          type: integer
        referral:
          type: integer
        adjustment:
          type: integer
        takenBack:
          type: integer
      required:
      - cashback
      - bonus
      - welcome
      - review
      - referral
      - adjustment
      - takenBack
    Cause:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        requestId:
          type: string
          examples:
          - 5b0e4c52-7d1a-4f0e-9c55-2f6f3d8a1b77
        path:
          type: string
          examples:
          - /api/v1/checkout/quote
        details: {}
      required:
      - code
      - message
      - requestId
      - path
    Day:
      type: object
      properties:
        date:
          type: string
          format: date
        issued:
          type: integer
        issuedBySource:
          $ref: "#/components/schemas/BySource"
        used:
          type: integer
        expired:
          type: integer
        outstanding:
          type: integer
        liability:
          type: number
        platformCost:
          type: number
        sellerCost:
          type: number
      required:
      - date
      - issued
      - issuedBySource
      - used
      - expired
      - outstanding
      - liability
      - platformCost
      - sellerCost
    Deleted:
      type: object
      properties:
        id:
          type: string
        deleted:
          type: boolean
      required:
      - id
      - deleted
    Earner:
      type: object
      properties:
        customerId:
          type: string
          examples:
          - demo-customer
        points:
          type: integer
          examples:
          - 200
      required:
      - customerId
      - points
    EntryView:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
          enum:
          - CASHBACK
          - BONUS
          - WELCOME
          - REVIEW
          - REFERRAL
          - ADJUSTMENT
          - TAKE_BACK
          - REDEEM
          - RELEASE
          - REFUND
          - EXPIRY
        points:
          type: integer
          description: Signed. All of a wallet's add up to what is available
          examples:
          - 200
        balance:
          type: integer
          description: What was available after it
        orderId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        note:
          type:
          - string
          - "null"
          description: "An adjustment's reason, a review's product or a bonus campaign's\
            \ name"
        by:
          type: string
          description: Who made an adjustment. Only the admin route shows it
          examples:
          - demo-merchant
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - id
      - type
      - points
      - balance
      - orderId
      - note
      - at
    Expiring:
      type: object
      properties:
        points:
          type: integer
          examples:
          - 200
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - points
      - at
    Failure:
      type: object
      properties:
        ok:
          type: boolean
        success:
          type: boolean
        error:
          $ref: "#/components/schemas/Cause"
      required:
      - ok
      - success
      - error
    Finding:
      type: object
      properties:
        customerId:
          type: string
          examples:
          - demo-customer
        figure:
          type: string
        stored:
          type: integer
        rebuilt:
          type: integer
      required:
      - customerId
      - figure
      - stored
      - rebuilt
    Group:
      type: object
      properties:
        orders:
          type: integer
          description: "Orders paid with points, or without"
        averageOrderValue:
          type: number
        customers:
          type: integer
          description: "Buyers who used points in the period, or never did"
        repeatRate:
          type: number
          description: The share of those with more than one order
      required:
      - orders
      - averageOrderValue
      - customers
      - repeatRate
    LoyaltySettings:
      type: object
      properties:
        pointValue:
          type: number
          description: "What one point pays, with up to four decimals"
          examples:
          - 0.1
        cashbackPercent:
          type: number
        welcomePoints:
          type: integer
        referralPoints:
          type: integer
        referralMinOrder:
          type: number
          description: The least goods that a friend must keep of an order for it
            to earn a referral
        referralLimit:
          type:
          - integer
          - "null"
          description: How many friends may earn one inviter points
        reviewPoints:
          type: integer
        reviewWithMediaPoints:
          type: integer
        validity:
          type: string
          format: duration
          description: "How long points last, once available"
        returnWindow:
          type: string
          format: duration
          description: How long after delivery cashback stays pending
        minOrderTotal:
          type: number
          description: The least total that points may pay toward
          examples:
          - 100
        minPoints:
          type: integer
          description: The fewest points that an order may use
        maxRedeemPercent:
          type: number
          description: The most of a total that points may pay
        sellerSharePercent:
          type: number
          description: The sellers' part of what points pay
        sellerShares:
          type: object
          additionalProperties:
            type: number
          description: "Overrides sellerSharePercent, by seller id"
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
      required:
      - pointValue
      - cashbackPercent
      - welcomePoints
      - referralPoints
      - referralMinOrder
      - referralLimit
      - reviewPoints
      - reviewWithMediaPoints
      - validity
      - returnWindow
      - minOrderTotal
      - minPoints
      - maxRedeemPercent
      - sellerSharePercent
      - sellerShares
      - tiers
    LoyaltySettingsPatch:
      type: object
      properties:
        pointValue:
          type:
          - number
          - "null"
          description: "What one point pays, with up to four decimals"
          examples:
          - 0.1
        cashbackPercent:
          type:
          - number
          - "null"
        welcomePoints:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
        referralPoints:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
        referralMinOrder:
          type:
          - number
          - "null"
          description: The least goods that a friend must keep of an order for it
            to earn a referral
        referralLimit:
          type:
          - integer
          - "null"
          minimum: 1
          description: How many friends may earn one inviter points
        reviewPoints:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
        reviewWithMediaPoints:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
        validity:
          type:
          - string
          - "null"
          format: duration
          description: "How long points last, once available"
        returnWindow:
          type:
          - string
          - "null"
          format: duration
          description: How long after delivery cashback stays pending
        minOrderTotal:
          type:
          - number
          - "null"
          description: The least total that points may pay toward
          examples:
          - 100
        minPoints:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
          description: The fewest points that an order may use
        maxRedeemPercent:
          type:
          - number
          - "null"
          description: The most of a total that points may pay
        sellerSharePercent:
          type:
          - number
          - "null"
          description: The sellers' part of what points pay
        sellerShares:
          type:
          - object
          - "null"
          additionalProperties:
            type: number
          description: "Overrides sellerSharePercent, by seller id"
        tiers:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/TierInput"
          maxItems: 20
    LoyaltySettingsResource:
      type: object
      properties:
        id:
          type: string
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        updatedAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        version:
          type: integer
          examples:
          - 1
        pointValue:
          type: number
          description: "What one point pays, with up to four decimals"
          examples:
          - 0.1
        cashbackPercent:
          type: number
        welcomePoints:
          type: integer
        referralPoints:
          type: integer
        referralMinOrder:
          type: number
          description: The least goods that a friend must keep of an order for it
            to earn a referral
        referralLimit:
          type:
          - integer
          - "null"
          description: How many friends may earn one inviter points
        reviewPoints:
          type: integer
        reviewWithMediaPoints:
          type: integer
        validity:
          type: string
          format: duration
          description: "How long points last, once available"
        returnWindow:
          type: string
          format: duration
          description: How long after delivery cashback stays pending
        minOrderTotal:
          type: number
          description: The least total that points may pay toward
          examples:
          - 100
        minPoints:
          type: integer
          description: The fewest points that an order may use
        maxRedeemPercent:
          type: number
          description: The most of a total that points may pay
        sellerSharePercent:
          type: number
          description: The sellers' part of what points pay
        sellerShares:
          type: object
          additionalProperties:
            type: number
          description: "Overrides sellerSharePercent, by seller id"
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - pointValue
      - cashbackPercent
      - welcomePoints
      - referralPoints
      - referralMinOrder
      - referralLimit
      - reviewPoints
      - reviewWithMediaPoints
      - validity
      - returnWindow
      - minOrderTotal
      - minPoints
      - maxRedeemPercent
      - sellerSharePercent
      - sellerShares
      - tiers
      - currency
    Page:
      type: object
      properties:
        next:
          type:
          - string
          - "null"
      required:
      - next
    ReferralAccepted:
      type: object
      properties:
        code:
          type: string
        accepted:
          type: boolean
      required:
      - code
      - accepted
    ReferralRequestInput:
      type: object
      properties:
        code:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
      required:
      - code
    SellerRow:
      type: object
      properties:
        sellerId:
          type: string
          examples:
          - demo-pottery
        gross:
          type: number
          description: "The seller's lines, less refunds"
        pointsValue:
          type: number
          description: The part of the gross that points paid
          examples:
          - 20
        sellerCost:
          type: number
        platformCost:
          type: number
        payout:
          type: number
          description: "The gross less the seller's cost, before any commission"
        uncollected:
          type: number
          description: The part of the payout that is still to be paid on delivery;
            below 0 where more came in for earlier periods
        payable:
          type: number
          description: The payout less what is uncollected
      required:
      - sellerId
      - gross
      - pointsValue
      - sellerCost
      - platformCost
      - payout
      - uncollected
      - payable
    Summary:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        pointValue:
          type: number
          examples:
          - 0.1
        opening:
          type: integer
          description: The points outstanding when the period began
        issued:
          type: integer
          description: Net of what was taken back
        issuedBySource:
          $ref: "#/components/schemas/BySource"
        used:
          type: integer
          description: Net of what refunds and released holds returned
        expired:
          type: integer
        outstanding:
          type: integer
          description: At the end of the period
        liability:
          type: number
          description: "The outstanding points, at today's value"
        platformCost:
          type: number
        sellerCost:
          type: number
        byDay:
          type: array
          items:
            $ref: "#/components/schemas/Day"
          description: "From the first day with a movement to the last, in the shop's\
            \ zone"
      required:
      - currency
      - pointValue
      - opening
      - issued
      - issuedBySource
      - used
      - expired
      - outstanding
      - liability
      - platformCost
      - sellerCost
      - byDay
    Tier:
      type: object
      properties:
        name:
          type: string
          examples:
          - Kitchen week
        minSpend:
          type: number
          description: Cash paid and not refunded on orders delivered in the last
            12 months
        cashbackPercent:
          type: number
      required:
      - name
      - minSpend
      - cashbackPercent
    TierInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 100
          examples:
          - Kitchen week
        minSpend:
          type: number
          description: Cash paid and not refunded on orders delivered in the last
            12 months
        cashbackPercent:
          type: number
      required:
      - name
      - minSpend
      - cashbackPercent
    WalletView:
      type: object
      properties:
        total:
          type: integer
          description: "All that was earned, less what was taken back"
          examples:
          - 145
        used:
          type: integer
          description: "What orders spent or hold, less what refunds returned"
        expired:
          type: integer
        available:
          type: integer
          description: Below zero after points that were spent have been taken back
          examples:
          - 500
        held:
          type: integer
          description: The part of used that unpaid orders hold
        pending:
          type: integer
          description: What orders will earn when their return windows end
        pointValue:
          type: number
          examples:
          - 0.1
        value:
          type: number
          description: What the available points are worth
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        expiring:
          type: array
          items:
            $ref: "#/components/schemas/Expiring"
          description: "The next points to expire, soonest first"
        tier:
          type:
          - string
          - "null"
        tierSpend:
          type: number
          description: The cash that counts toward a tier
        cashbackPercent:
          type: number
          description: What a new order of this customer earns
        referralCode:
          type: string
          examples:
          - K7M2QX9P
      required:
      - total
      - used
      - expired
      - available
      - held
      - pending
      - pointValue
      - value
      - currency
      - expiring
      - tier
      - tierSpend
      - cashbackPercent
      - referralCode
    Warning:
      type: object
      properties:
        code:
          type: string
          enum:
          - FIELD_IGNORED
          - GIFT_WITHOUT_STOCK
          - UNKNOWN_PRODUCT
          - UNKNOWN_VARIANT
          - UNKNOWN_SKU
          - UNKNOWN_CATEGORY
          - UNKNOWN_BRAND
          - UNKNOWN_PROMOTION
          - DISPLACES_CAMPAIGN
          - DISPLACED_BY_CAMPAIGN
          - RULE_CODE_UNLIMITED
          - NOT_CHECKED
        field:
          type: string
          description: Its path in the request's body
        message:
          type: string
      required:
      - code
      - field
      - message
paths:
  /api/v1/admin/loyalty/activities:
    post:
      operationId: postAdminLoyaltyActivities
      tags:
      - Loyalty administration
      summary: "Report an activity, such as a registration or an approved review"
      description: Needs the role LOYALTY_WRITE or INTEGRATION.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/ActivityResult"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: IDEMPOTENCY_IN_FLIGHT
          x-error-codes:
          - IDEMPOTENCY_IN_FLIGHT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "422":
          description: IDEMPOTENCY_MISMATCH
          x-error-codes:
          - IDEMPOTENCY_MISMATCH
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
        - INTEGRATION
      parameters:
      - in: header
        name: Idempotency-Key
        description: "The same key and body get the first answer again, and do nothing."
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ActivityInput"
            example:
              id: review-1042
              type: REVIEW_APPROVED
              customerId: demo-customer
              productId: mug
  /api/v1/admin/loyalty/adjustments:
    post:
      operationId: postAdminLoyaltyAdjustments
      tags:
      - Loyalty administration
      summary: Give or take points by hand
      description: Needs the role LOYALTY_WRITE.
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/Adjusted"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: "POINTS_INSUFFICIENT, VALIDATION_ERROR"
          x-error-codes:
          - POINTS_INSUFFICIENT
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: IDEMPOTENCY_IN_FLIGHT
          x-error-codes:
          - IDEMPOTENCY_IN_FLIGHT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "422":
          description: IDEMPOTENCY_MISMATCH
          x-error-codes:
          - IDEMPOTENCY_MISMATCH
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: header
        name: Idempotency-Key
        description: "The same key and body get the first answer again, and do nothing."
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdjustmentInput"
            example:
              customerId: demo-customer
              points: 50
              reason: A late delivery
  /api/v1/admin/loyalty/audit:
    post:
      operationId: postAdminLoyaltyAudit
      tags:
      - Loyalty administration
      summary: "Rebuild every wallet from its ledger, and count those that differ"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/AuditResult"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
  /api/v1/admin/loyalty/campaigns:
    get:
      operationId: getAdminLoyaltyCampaigns
      tags:
      - Bonus campaigns
      summary: List
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/BonusCampaignResource"
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
      - in: query
        name: q
        required: false
        schema:
          type: string
      - in: query
        name: isActive
        required: false
        schema:
          type: boolean
          x-aliases:
          - active
    post:
      operationId: postAdminLoyaltyCampaigns
      tags:
      - Bonus campaigns
      summary: Create
      description: Needs the role LOYALTY_WRITE.
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/BonusCampaignResource"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BonusCampaignInput"
            example:
              name: Double points
              trigger: ORDER
              multiplier: 2
  /api/v1/admin/loyalty/campaigns/{id}:
    delete:
      operationId: deleteAdminLoyaltyCampaignsById
      tags:
      - Bonus campaigns
      summary: Delete
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/Deleted"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        description: "The version that was read, from its ETag. A stale one gets a\
          \ 409."
        required: false
        schema:
          type: string
    get:
      operationId: getAdminLoyaltyCampaignsById
      tags:
      - Bonus campaigns
      summary: Read
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/BonusCampaignResource"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminLoyaltyCampaignsById
      tags:
      - Bonus campaigns
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/BonusCampaignResource"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        description: "The version that was read, from its ETag. A stale one gets a\
          \ 409."
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BonusCampaignPatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/BonusCampaignPatch"
            example:
              isActive: false
    put:
      operationId: putAdminLoyaltyCampaignsById
      tags:
      - Bonus campaigns
      summary: Replace
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/BonusCampaignResource"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        description: "The version that was read, from its ETag. A stale one gets a\
          \ 409."
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BonusCampaignInput"
            example:
              name: Double points
              trigger: ORDER
              multiplier: 2
  /api/v1/admin/loyalty/campaigns/{id}/history:
    get:
      operationId: getAdminLoyaltyCampaignsByIdHistory
      tags:
      - Bonus campaigns
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        version:
                          type: integer
                          examples:
                          - 1
                        at:
                          type: string
                          format: date-time
                          examples:
                          - 2026-06-10T09:00:00Z
                        by:
                          type: string
                          examples:
                          - demo-merchant
                        action:
                          type: string
                          enum:
                          - CREATED
                          - UPDATED
                          - DELETED
                        changed:
                          type: array
                          items:
                            type: string
                        before:
                          anyOf:
                          - $ref: "#/components/schemas/BonusCampaign"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/BonusCampaign"
                          - type: "null"
                      required:
                      - version
                      - at
                      - by
                      - action
                      - changed
                      - before
                      - after
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/admin/loyalty/customers/{id}:
    get:
      operationId: getAdminLoyaltyCustomersById
      tags:
      - Loyalty administration
      summary: Read a customer's wallet
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/WalletView"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/admin/loyalty/customers/{id}/history:
    get:
      operationId: getAdminLoyaltyCustomersByIdHistory
      tags:
      - Loyalty administration
      summary: "List a customer's ledger, newest first"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/EntryView"
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/admin/loyalty/reports/customers:
    get:
      operationId: getAdminLoyaltyReportsCustomers
      tags:
      - Loyalty reports
      summary: How customers who redeem differ from those who do not
      description: Needs the role REPORTS_READ.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/Behaviour"
                required:
                - ok
                - success
                - data
            text/csv:
              schema:
                type: string
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - REPORTS_READ
      parameters:
      - in: query
        name: from
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the start of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
      - in: query
        name: to
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the end of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
  /api/v1/admin/loyalty/reports/settlement:
    get:
      operationId: getAdminLoyaltyReportsSettlement
      tags:
      - Loyalty reports
      summary: "What each seller is due after the cost of points, net of refunds"
      description: Needs the role REPORTS_READ.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/SellerRow"
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
            text/csv:
              schema:
                type: string
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - REPORTS_READ
      parameters:
      - in: query
        name: from
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the start of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
      - in: query
        name: to
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the end of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
  /api/v1/admin/loyalty/reports/summary:
    get:
      operationId: getAdminLoyaltyReportsSummary
      tags:
      - Loyalty reports
      summary: "Points issued, used and expired, the liability and the cost, by day"
      description: Needs the role REPORTS_READ.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/Summary"
                required:
                - ok
                - success
                - data
            text/csv:
              schema:
                type: string
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - REPORTS_READ
      parameters:
      - in: query
        name: from
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the start of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
      - in: query
        name: to
        description: "With an offset, or on the shop's clock without one. A bare date\
          \ is the end of that day."
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
  /api/v1/admin/loyalty/settings:
    get:
      operationId: getAdminLoyaltySettings
      tags:
      - Loyalty settings
      summary: Read the settings
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/LoyaltySettingsResource"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
    patch:
      operationId: patchAdminLoyaltySettings
      tags:
      - Loyalty settings
      summary: "Change some settings, with a JSON merge patch"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/LoyaltySettingsResource"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "409":
          description: CONFLICT
          x-error-codes:
          - CONFLICT
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: header
        name: If-Match
        description: "The version that was read, from its ETag. A stale one gets a\
          \ 409."
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LoyaltySettingsPatch"
            example:
              cashbackPercent: 3
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/LoyaltySettingsPatch"
            example:
              cashbackPercent: 3
  /api/v1/admin/loyalty/settings/history:
    get:
      operationId: getAdminLoyaltySettingsHistory
      tags:
      - Loyalty settings
      summary: "List who changed the settings and when, newest first"
      description: Needs the role LOYALTY_WRITE.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      type: object
                      properties:
                        version:
                          type: integer
                          examples:
                          - 1
                        at:
                          type: string
                          format: date-time
                          examples:
                          - 2026-06-10T09:00:00Z
                        by:
                          type: string
                          examples:
                          - demo-merchant
                        action:
                          type: string
                          enum:
                          - CREATED
                          - UPDATED
                          - DELETED
                        changed:
                          type: array
                          items:
                            type: string
                        before:
                          anyOf:
                          - $ref: "#/components/schemas/LoyaltySettings"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/LoyaltySettings"
                          - type: "null"
                      required:
                      - version
                      - at
                      - by
                      - action
                      - changed
                      - before
                      - after
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - LOYALTY_WRITE
      parameters:
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/customer/points:
    get:
      operationId: getCustomerPoints
      tags:
      - Points
      summary: Read my wallet
      description: Needs a customer's token.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/WalletView"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
  /api/v1/customer/points/history:
    get:
      operationId: getCustomerPointsHistory
      tags:
      - Points
      summary: "List my ledger, newest first"
      description: Needs a customer's token.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/EntryView"
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
      parameters:
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/customer/referral:
    post:
      operationId: postCustomerReferral
      tags:
      - Points
      summary: "Enter the code of whoever invited me, once and before my first order"
      description: Needs a customer's token.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/ReferralAccepted"
                required:
                - ok
                - success
                - data
        "400":
          description: "REFERRAL_INVALID, VALIDATION_ERROR"
          x-error-codes:
          - REFERRAL_INVALID
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralRequestInput"
            example:
              code: K7M2QX9P
  /api/v1/integration/customers/{id}/points:
    get:
      operationId: getIntegrationCustomersByIdPoints
      tags:
      - Integration
      summary: Read a customer's wallet
      description: Needs the role INTEGRATION.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/WalletView"
                required:
                - ok
                - success
                - data
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/integration/customers/{id}/points/history:
    get:
      operationId: getIntegrationCustomersByIdPointsHistory
      tags:
      - Integration
      summary: "List a customer's ledger, newest first"
      description: Needs the role INTEGRATION.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    type: array
                    items:
                      $ref: "#/components/schemas/EntryView"
                  page:
                    $ref: "#/components/schemas/Page"
                required:
                - ok
                - success
                - data
                - page
        "400":
          description: VALIDATION_ERROR
          x-error-codes:
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        required: false
        schema:
          type: string
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/integration/customers/{id}/referral:
    post:
      operationId: postIntegrationCustomersByIdReferral
      tags:
      - Integration
      summary: "Enter the code of whoever invited a customer, once and before their\
        \ first order"
      description: Needs the role INTEGRATION.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                properties:
                  ok:
                    type: boolean
                  success:
                    type: boolean
                  data:
                    $ref: "#/components/schemas/ReferralAccepted"
                required:
                - ok
                - success
                - data
        "400":
          description: "REFERRAL_INVALID, VALIDATION_ERROR"
          x-error-codes:
          - REFERRAL_INVALID
          - VALIDATION_ERROR
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "401":
          description: UNAUTHORIZED
          x-error-codes:
          - UNAUTHORIZED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "403":
          description: FORBIDDEN
          x-error-codes:
          - FORBIDDEN
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "413":
          description: TOO_LARGE
          x-error-codes:
          - TOO_LARGE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "429":
          description: RATE_LIMITED
          x-error-codes:
          - RATE_LIMITED
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralRequestInput"
            example:
              code: K7M2QX9P
