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
          maxLength: 255
          description: "REGISTERED, REVIEW_APPROVED, or the trigger of a bonus campaign"
        customerId:
          type: string
          maxLength: 255
          examples:
          - demo-customer
        productId:
          type: string
          minLength: 1
          maxLength: 255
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
        joinedAt:
          type: string
          description: "With REGISTERED: when they joined, for their anniversaries;\
            \ by default now"
          examples:
          - 2026-06-10T09:00:00Z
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
        expectedAvailable:
          type: integer
          description: The available points that were read. Another number gets a
            409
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
          description: "How many wallets, cards and rewards differ from their records"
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
    BalancesRead:
      type: object
      properties:
        rows:
          type: integer
        credited:
          type: integer
        points:
          type: integer
          examples:
          - 200
        passedOver:
          type: integer
          description: Customers who have had an opening balance already
        passedOverCustomers:
          type: array
          items:
            type: string
          description: "The first 1,000 of them"
        file:
          $ref: "#/components/schemas/Form"
      required:
      - rows
      - credited
      - points
      - passedOver
      - passedOverCustomers
      - file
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
          description: "ORDER, BIRTHDAY, ANNIVERSARY, TIER_REACHED, REFERRED, REFERRAL_EARNED,\
            \ or the type of an activity"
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
        gives:
          anyOf:
          - $ref: "#/components/schemas/Gives"
          - type: "null"
        tier:
          type:
          - string
          - "null"
          description: For TIER_REACHED
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: For ORDER
        target:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: The lines whose cashback is multiplied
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
      - gives
      - tier
      - when
      - target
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
          maxLength: 255
          description: "ORDER, BIRTHDAY, ANNIVERSARY, TIER_REACHED, REFERRED, REFERRAL_EARNED,\
            \ or the type of an activity"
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
        gives:
          $ref: "#/components/schemas/GivesInput"
        tier:
          type: string
          minLength: 1
          maxLength: 100
          description: For TIER_REACHED
        when:
          $ref: "#/components/schemas/ExpressionInput"
          description: For ORDER
        target:
          $ref: "#/components/schemas/ExpressionInput"
          description: The lines whose cashback is multiplied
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
          maxLength: 255
          description: "ORDER, BIRTHDAY, ANNIVERSARY, TIER_REACHED, REFERRED, REFERRAL_EARNED,\
            \ or the type of an activity"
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
        gives:
          anyOf:
          - $ref: "#/components/schemas/GivesPatch"
          - type: "null"
        tier:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
          description: For TIER_REACHED
        when:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
            description: For ORDER
          - type: "null"
        target:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
            description: The lines whose cashback is multiplied
          - type: "null"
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
          description: "ORDER, BIRTHDAY, ANNIVERSARY, TIER_REACHED, REFERRED, REFERRAL_EARNED,\
            \ or the type of an activity"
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
        gives:
          anyOf:
          - $ref: "#/components/schemas/Gives"
          - type: "null"
        tier:
          type:
          - string
          - "null"
          description: For TIER_REACHED
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: For ORDER
        target:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: The lines whose cashback is multiplied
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
      - gives
      - tier
      - when
      - target
    BulkCardsInput:
      type: object
      properties:
        count:
          type: integer
          minimum: 1
          maximum: 100000
        amount:
          type: number
          examples:
          - 20
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        expiresAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
        note:
          type: string
          maxLength: 500
      required:
      - count
      - amount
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
    CardAdjustmentInput:
      type: object
      properties:
        delta:
          type: number
          description: Negative to take money off
        reason:
          type: string
          maxLength: 500
      required:
      - delta
      - reason
    CardEntryView:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
          enum:
          - ISSUE
          - ADJUSTMENT
          - CREDIT
          - SPEND
          - RELEASE
          - REFUND
          - CHANGE
          - TAKE_BACK
        amount:
          type: number
          description: Signed. All of a card's add up to its balance
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
        balance:
          type: number
        balanceMinor:
          type: integer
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
        by:
          type: string
          description: Only the admin route shows it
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
      - amount
      - amountMinor
      - balance
      - balanceMinor
      - orderId
      - note
      - at
    CardLookupInput:
      type: object
      properties:
        code:
          type: string
          maxLength: 100
      required:
      - code
    CardStatePatch:
      type: object
      properties:
        isActive:
          type:
          - boolean
          - "null"
        expiresAt:
          type:
          - string
          - "null"
          description: Null for no end
          examples:
          - 2026-06-10T09:00:00Z
    CardTotals:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        storeCredit:
          type: boolean
        cards:
          type: integer
        issued:
          type: number
          description: Net of adjustments
        spent:
          type: number
          description: "With what unpaid orders hold, and net of refunds"
        expired:
          type: number
          description: What is left on cards that have ended
        liability:
          type: number
          description: "What is left on the others, even on one that is switched off"
      required:
      - currency
      - storeCredit
      - cards
      - issued
      - spent
      - expired
      - liability
    CardView:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
          description: Only in the answer that made it
        last4:
          type:
          - string
          - "null"
          description: Null for store credit
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        balance:
          type: number
        balanceMinor:
          type: integer
        held:
          type: number
          description: What unpaid orders have taken of it
        heldMinor:
          type: integer
        isActive:
          type: boolean
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        customerId:
          type:
          - string
          - "null"
          examples:
          - demo-customer
        note:
          type:
          - string
          - "null"
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        version:
          type: integer
          description: Rises with every change and payment. Send it as If-Match
          examples:
          - 1
      required:
      - id
      - last4
      - currency
      - balance
      - balanceMinor
      - held
      - heldMinor
      - isActive
      - expiresAt
      - customerId
      - note
      - createdAt
      - version
    CardsMade:
      type: object
      properties:
        created:
          type: integer
        skipped:
          type: integer
          description: "Codes of a file that a card has already, and which stay as\
            \ they are"
        file:
          anyOf:
          - $ref: "#/components/schemas/Form"
          - type: "null"
      required:
      - created
      - skipped
      - file
    CatalogueReward:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        nameHe:
          type:
          - string
          - "null"
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          examples:
          - أسبوع المطبخ
        points:
          type: integer
          description: Its price
          examples:
          - 200
        gives:
          $ref: "#/components/schemas/Gives"
        stock:
          type:
          - integer
          - "null"
          description: How many may be redeemed in all
        perCustomerLimit:
          type:
          - integer
          - "null"
        tiers:
          type: array
          items:
            type: string
          description: Only for customers of these tiers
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
      - nameHe
      - nameAr
      - points
      - gives
      - stock
      - perCustomerLimit
      - tiers
      - isActive
      - startAt
      - endAt
    CatalogueRewardInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        nameHe:
          type: string
          maxLength: 200
          examples:
          - שבוע המטבח
        nameAr:
          type: string
          maxLength: 200
          examples:
          - أسبوع المطبخ
        points:
          type: integer
          minimum: 1
          maximum: 1000000000
          description: Its price
          examples:
          - 200
        gives:
          $ref: "#/components/schemas/GivesInput"
        stock:
          type: integer
          minimum: 0
          description: How many may be redeemed in all
        perCustomerLimit:
          type: integer
          minimum: 1
        tiers:
          type: array
          items:
            type: string
          maxItems: 20
          description: Only for customers of these tiers
          default: []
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
      - points
      - gives
    CatalogueRewardPatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        nameHe:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - أسبوع المطبخ
        points:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000000
          description: Its price
          examples:
          - 200
        gives:
          anyOf:
          - $ref: "#/components/schemas/GivesPatch"
          - type: "null"
        stock:
          type:
          - integer
          - "null"
          minimum: 0
          description: How many may be redeemed in all
        perCustomerLimit:
          type:
          - integer
          - "null"
          minimum: 1
        tiers:
          type:
          - array
          - "null"
          items:
            type: string
          maxItems: 20
          description: Only for customers of these tiers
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
    CatalogueRewardResource:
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
        nameHe:
          type:
          - string
          - "null"
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          examples:
          - أسبوع المطبخ
        points:
          type: integer
          description: Its price
          examples:
          - 200
        gives:
          $ref: "#/components/schemas/Gives"
        stock:
          type:
          - integer
          - "null"
          description: How many may be redeemed in all
        perCustomerLimit:
          type:
          - integer
          - "null"
        tiers:
          type: array
          items:
            type: string
          description: Only for customers of these tiers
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
        redeemedCount:
          type: integer
          description: With those that are under way
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - nameHe
      - nameAr
      - points
      - gives
      - stock
      - perCustomerLimit
      - tiers
      - isActive
      - startAt
      - endAt
      - redeemedCount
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
    Challenge:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        nameHe:
          type:
          - string
          - "null"
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          examples:
          - أسبوع المطبخ
        counts:
          type: string
          enum:
          - orders
          - units
          - spend
        of:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: "A condition on a line, which narrows what counts"
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        goal:
          type: number
          description: "A number of orders or units, or an amount in the shop's currency"
        repeats:
          type: boolean
          description: Each full goal gives again
        rewardAt:
          type: string
          enum:
          - returnWindow
          - delivered
        gives:
          $ref: "#/components/schemas/Gives"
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - name
      - nameHe
      - nameAr
      - counts
      - of
      - minOrderTotal
      - goal
      - repeats
      - rewardAt
      - gives
      - isActive
      - startAt
      - endAt
      - generatedName
    ChallengeInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        nameHe:
          type: string
          maxLength: 200
          examples:
          - שבוע המטבח
        nameAr:
          type: string
          maxLength: 200
          examples:
          - أسبوع المطبخ
        counts:
          type: string
          enum:
          - orders
          - units
          - spend
        of:
          $ref: "#/components/schemas/ExpressionInput"
          description: "A condition on a line, which narrows what counts"
        minOrderTotal:
          type: number
          description: Held against the goods that are not refunded
          examples:
          - 100
        goal:
          type: number
          maximum: 1000000000
          description: "A number of orders or units, or an amount in the shop's currency"
        repeats:
          type: boolean
          description: Each full goal gives again
          default: false
        rewardAt:
          type: string
          enum:
          - returnWindow
          - delivered
          default: returnWindow
        gives:
          $ref: "#/components/schemas/GivesInput"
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
        generatedName:
          $ref: "#/components/schemas/GeneratedNameInput"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - counts
      - goal
      - gives
    ChallengePatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        nameHe:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - أسبوع المطبخ
        counts:
          anyOf:
          - type: string
            enum:
            - orders
            - units
            - spend
          - type: "null"
        of:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
            description: "A condition on a line, which narrows what counts"
          - type: "null"
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        goal:
          type:
          - number
          - "null"
          maximum: 1000000000
          description: "A number of orders or units, or an amount in the shop's currency"
        repeats:
          type:
          - boolean
          - "null"
          description: Each full goal gives again
        rewardAt:
          anyOf:
          - type: string
            enum:
            - returnWindow
            - delivered
          - type: "null"
        gives:
          anyOf:
          - $ref: "#/components/schemas/GivesPatch"
          - type: "null"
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedNamePatch"
            description: "While a name equals its text here, the console writes it\
              \ again when it saves other terms"
          - type: "null"
    ChallengeResource:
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
        nameHe:
          type:
          - string
          - "null"
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          examples:
          - أسبوع المطبخ
        counts:
          type: string
          enum:
          - orders
          - units
          - spend
        of:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: "A condition on a line, which narrows what counts"
        minOrderTotal:
          type:
          - number
          - "null"
          description: Held against the goods that are not refunded
          examples:
          - 100
        goal:
          type: number
          description: "A number of orders or units, or an amount in the shop's currency"
        repeats:
          type: boolean
          description: Each full goal gives again
        rewardAt:
          type: string
          enum:
          - returnWindow
          - delivered
        gives:
          $ref: "#/components/schemas/Gives"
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - nameHe
      - nameAr
      - counts
      - of
      - minOrderTotal
      - goal
      - repeats
      - rewardAt
      - gives
      - isActive
      - startAt
      - endAt
      - generatedName
    ChallengeView:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
          examples:
          - Kitchen week
        nameHe:
          type: string
          examples:
          - שבוע המטבח
        nameAr:
          type: string
          examples:
          - أسبوع المطبخ
        counts:
          type: string
          enum:
          - orders
          - units
          - spend
        repeats:
          type: boolean
        gives:
          $ref: "#/components/schemas/Gives"
        progress:
          type: number
          description: Toward the next goal
        goal:
          type: number
        completed:
          type: integer
          description: How many rewards it has given
        pending:
          type: integer
          description: How many wait for their orders' delivery or return window
      required:
      - id
      - name
      - nameHe
      - nameAr
      - counts
      - repeats
      - gives
      - progress
      - goal
      - completed
      - pending
    Column:
      type: object
      properties:
        column:
          type: string
        reason:
          type: string
      required:
      - column
      - reason
    CreditView:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        balance:
          type: number
        balanceMinor:
          type: integer
        isActive:
          type: boolean
        history:
          type: array
          items:
            $ref: "#/components/schemas/CardEntryView"
          description: The latest 20 entries
      required:
      - currency
      - balance
      - balanceMinor
      - isActive
      - history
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
    Expression:
      type: object
      properties:
        all:
          type: array
          items:
            $ref: "#/components/schemas/Expression"
        any:
          type: array
          items:
            $ref: "#/components/schemas/Expression"
        not:
          $ref: "#/components/schemas/Expression"
        fact:
          type: string
          description: Such as customer.segments or line.attributes.colour
        of:
          $ref: "#/components/schemas/Expression"
          description: The lines that cart.subtotal or cart.units is summed over
        in:
          type: array
          items:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        gte:
          type: number
        gt:
          type: number
        lte:
          type: number
        lt:
          type: number
    ExpressionInput:
      type: object
      properties:
        all:
          type: array
          items:
            $ref: "#/components/schemas/ExpressionInput"
          minItems: 1
        any:
          type: array
          items:
            $ref: "#/components/schemas/ExpressionInput"
          minItems: 1
        not:
          $ref: "#/components/schemas/ExpressionInput"
        fact:
          type: string
          maxLength: 200
          description: Such as customer.segments or line.attributes.colour
        of:
          $ref: "#/components/schemas/ExpressionInput"
          description: The lines that cart.subtotal or cart.units is summed over
        in:
          type: array
          items:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          minItems: 1
          maxItems: 10000
        gte:
          type: number
        gt:
          type: number
        lte:
          type: number
        lt:
          type: number
    ExpressionPatch:
      type: object
      properties:
        all:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ExpressionInput"
          minItems: 1
        any:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ExpressionInput"
          minItems: 1
        not:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
          - type: "null"
        fact:
          type:
          - string
          - "null"
          maxLength: 200
          description: Such as customer.segments or line.attributes.colour
        of:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
            description: The lines that cart.subtotal or cart.units is summed over
          - type: "null"
        in:
          type:
          - array
          - "null"
          items:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          minItems: 1
          maxItems: 10000
        gte:
          type:
          - number
          - "null"
        gt:
          type:
          - number
          - "null"
        lte:
          type:
          - number
          - "null"
        lt:
          type:
          - number
          - "null"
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
    Fault:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        details: {}
      required:
      - code
      - message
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
    Form:
      type: object
      properties:
        layout:
          type: string
          description: "mizan, mapping, or the system that wrote the file"
        sheet:
          type:
          - string
          - "null"
          description: Of a workbook
        encoding:
          type: string
        delimiter:
          type: string
        headerRow:
          type: integer
        columns:
          type: object
          additionalProperties:
            type: string
          description: The heading that each field was read from
        ignoredColumns:
          type: array
          items:
            type: string
        columnsPassedOver:
          type: array
          items:
            $ref: "#/components/schemas/Column"
        rowsPassedOver:
          type: array
          items:
            $ref: "#/components/schemas/Rows"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Rows"
          description: "Rows that were read, but not just as they stand"
        suggestedMapping:
          type:
          - object
          - "null"
          additionalProperties:
            $ref: "#/components/schemas/Source"
          description: One that would read more of the columns
      required:
      - layout
      - sheet
      - encoding
      - delimiter
      - headerRow
      - columns
      - ignoredColumns
      - columnsPassedOver
      - rowsPassedOver
      - warnings
      - suggestedMapping
    GeneratedName:
      type: object
      properties:
        text:
          type: string
        locale:
          type: string
        textHe:
          type:
          - string
          - "null"
        textAr:
          type:
          - string
          - "null"
      required:
      - text
      - locale
      - textHe
      - textAr
    GeneratedNameInput:
      type: object
      properties:
        text:
          type: string
          maxLength: 200
        locale:
          type: string
          maxLength: 35
        textHe:
          type: string
          maxLength: 200
        textAr:
          type: string
          maxLength: 200
      required:
      - text
      - locale
    GeneratedNamePatch:
      type: object
      properties:
        text:
          type:
          - string
          - "null"
          maxLength: 200
        locale:
          type:
          - string
          - "null"
          maxLength: 35
        textHe:
          type:
          - string
          - "null"
          maxLength: 200
        textAr:
          type:
          - string
          - "null"
          maxLength: 200
    Gives:
      type: object
      properties:
        points:
          type:
          - integer
          - "null"
          examples:
          - 200
        couponId:
          type:
          - string
          - "null"
          description: The customer gets a personal code of this coupon
        validity:
          type:
          - string
          - "null"
          format: duration
          description: Of that code
        credit:
          type:
          - number
          - "null"
          description: "Store credit, in the shop's currency"
      required:
      - points
      - couponId
      - validity
      - credit
    GivesInput:
      type: object
      properties:
        points:
          type: integer
          minimum: 1
          maximum: 1000000000
          examples:
          - 200
        couponId:
          type: string
          minLength: 1
          maxLength: 255
          description: The customer gets a personal code of this coupon
        validity:
          type: string
          format: duration
          description: Of that code
        credit:
          type: number
          description: "Store credit, in the shop's currency"
    GivesPatch:
      type: object
      properties:
        points:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000000
          examples:
          - 200
        couponId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          description: The customer gets a personal code of this coupon
        validity:
          type:
          - string
          - "null"
          format: duration
          description: Of that code
        credit:
          type:
          - number
          - "null"
          description: "Store credit, in the shop's currency"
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
    Job:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          enum:
          - QUEUED
          - RUNNING
          - DONE
          - FAILED
        done:
          type: integer
        total:
          type: integer
          description: 0 until the job has counted its work
          examples:
          - 145
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        finishedAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        result:
          anyOf:
          - {}
          - type: "null"
          description: Set once it is DONE
        error:
          anyOf:
          - $ref: "#/components/schemas/Fault"
          - type: "null"
          description: Set once it has FAILED
      required:
      - id
      - status
      - done
      - total
      - createdAt
      - finishedAt
      - result
      - error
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
          type:
          - number
          - "null"
          description: "The least goods that a friend must keep of an order for it\
            \ to earn a referral. Unless it is set, ten times the worth of referralPoints"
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
        earnOn:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: "A condition on a line, which narrows the goods that earn cashback"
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
      - earnOn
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
          description: "The least goods that a friend must keep of an order for it\
            \ to earn a referral. Unless it is set, ten times the worth of referralPoints"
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
        earnOn:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
            description: "A condition on a line, which narrows the goods that earn\
              \ cashback"
          - type: "null"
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
          type:
          - number
          - "null"
          description: "The least goods that a friend must keep of an order for it\
            \ to earn a referral. Unless it is set, ten times the worth of referralPoints"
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
        earnOn:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: "A condition on a line, which narrows the goods that earn cashback"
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
      - earnOn
      - currency
    MadeCard:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
      required:
      - id
      - code
    NamedTier:
      type: object
      properties:
        name:
          type: string
          examples:
          - Kitchen week
      required:
      - name
    NewCardInput:
      type: object
      properties:
        amount:
          type: number
          examples:
          - 20
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          description: By default the shop's
          examples:
          - ILS
        expiresAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
        customerId:
          type: string
          minLength: 1
          maxLength: 255
          description: It then works for this customer alone
          examples:
          - demo-customer
        code:
          type: string
          maxLength: 100
          description: "Your own, of at least 12 characters; by default one is made"
        note:
          type: string
          maxLength: 500
      required:
      - amount
    NoFieldsInput:
      type: object
      properties: {}
    Page:
      type: object
      properties:
        next:
          type:
          - string
          - "null"
      required:
      - next
    PrizeView:
      type: object
      properties:
        id:
          type: string
        source:
          type: string
          enum:
          - reward
          - challenge
          - campaign
        sourceId:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        state:
          type: string
          enum:
          - owed
          - given
          - failed
          - taken_back
        points:
          type: integer
          description: What it cost
          examples:
          - 200
        gives:
          $ref: "#/components/schemas/Gives"
        code:
          type:
          - string
          - "null"
          description: "The personal code, once it is given"
        endsAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - id
      - source
      - sourceId
      - name
      - state
      - points
      - gives
      - code
      - endsAt
      - at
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
    RewardView:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
          examples:
          - Kitchen week
        nameHe:
          type: string
          examples:
          - שבוע המטבח
        nameAr:
          type: string
          examples:
          - أسبوع المطبخ
        points:
          type: integer
          examples:
          - 200
        gives:
          $ref: "#/components/schemas/Gives"
        missingPoints:
          type: integer
        unavailable:
          anyOf:
          - type: string
            enum:
            - sold_out
            - other_tier
            - limit_reached
          - type: "null"
          description: Why more points would not help
        endAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - id
      - name
      - nameHe
      - nameAr
      - points
      - gives
      - missingPoints
      - unavailable
      - endAt
    Rows:
      type: object
      properties:
        reason:
          type: string
        code:
          type:
          - string
          - "null"
          description: Of the reason. A job that an earlier release finished has none
        arguments:
          type:
          - array
          - "null"
          items:
            type: string
          description: The names and numbers in the reason
        count:
          type: integer
        rows:
          type: array
          items:
            type: integer
          description: The first 20
      required:
      - reason
      - code
      - arguments
      - count
      - rows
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
    Source:
      type: object
      properties:
        column:
          type: string
          description: Its heading in the file
        value:
          type: string
          description: The same for every row
        carryDown:
          type: boolean
          description: "An empty cell repeats the one above, within one product or\
            \ order"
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
          - UNKNOWN_TIER
          - UNKNOWN_CUSTOMER
          - UNKNOWN_SEGMENT
          - DISPLACES_CAMPAIGN
          - DISPLACED_BY_CAMPAIGN
          - TIER_FALLS
          - TIER_EXCEEDS_SPEND
          - RULE_CODE_UNLIMITED
          - PROMOTION_STOPPED
          - NOT_CHECKED
        field:
          type: string
          description: Its path in the request's body
        message:
          type: string
        names:
          type: array
          items:
            type: string
          description: "The promotions, or the unknown values, that it is about"
      required:
      - code
      - field
      - message
paths:
  /api/v1/admin/gift-cards:
    get:
      operationId: getAdminGiftCards
      tags:
      - Gift cards
      summary: "List gift cards and store credit, newest first"
      description: Needs the role GIFT_CARDS_WRITE.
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
                      $ref: "#/components/schemas/CardView"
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
        - GIFT_CARDS_WRITE
      parameters:
      - in: query
        name: customerId
        required: false
        schema:
          type: string
          maxLength: 255
          examples:
          - demo-customer
      - in: query
        name: last4
        required: false
        schema:
          type: string
          minLength: 4
          maxLength: 4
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
    post:
      operationId: postAdminGiftCards
      tags:
      - Gift cards
      summary: Make a gift card. Only this answer has its code
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardView"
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
        - GIFT_CARDS_WRITE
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
              $ref: "#/components/schemas/NewCardInput"
            example:
              amount: 100
              expiresAt: 2030-12-31
  /api/v1/admin/gift-cards/bulk:
    post:
      operationId: postAdminGiftCardsBulk
      tags:
      - Gift cards
      summary: "Make up to 100,000 gift cards, as a job"
      description: Needs the role GIFT_CARDS_WRITE.
      responses:
        "202":
          description: Accepted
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
                    type: object
                    properties:
                      id:
                        type: string
                      status:
                        type: string
                        enum:
                        - QUEUED
                        - RUNNING
                        - DONE
                        - FAILED
                      done:
                        type: integer
                      total:
                        type: integer
                        description: 0 until the job has counted its work
                        examples:
                        - 145
                      createdAt:
                        type: string
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      finishedAt:
                        type:
                        - string
                        - "null"
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      result:
                        anyOf:
                        - $ref: "#/components/schemas/CardsMade"
                        - type: "null"
                        description: Set once it is DONE
                      error:
                        anyOf:
                        - $ref: "#/components/schemas/Fault"
                        - type: "null"
                        description: Set once it has FAILED
                    required:
                    - id
                    - status
                    - done
                    - total
                    - createdAt
                    - finishedAt
                    - result
                    - error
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
        - GIFT_CARDS_WRITE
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
              $ref: "#/components/schemas/BulkCardsInput"
            example:
              count: 20
              amount: 50
  /api/v1/admin/gift-cards/import:
    post:
      operationId: postAdminGiftCardsImport
      tags:
      - Gift cards
      summary: "Import gift cards from CSV or a workbook, as a job; one bad row refuses\
        \ the file"
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardsMade"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "202":
          description: Accepted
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
                    $ref: "#/components/schemas/Job"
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
        - GIFT_CARDS_WRITE
      requestBody:
        required: true
        content:
          text/csv:
            schema:
              type: string
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
      parameters:
      - in: query
        name: dryRun
        description: "True checks the file, answers 200, and writes nothing"
        required: false
        schema:
          type: string
      - in: query
        name: encoding
        description: The file's code page
        required: false
        schema:
          type: string
          x-aliases:
          - charset
      - in: query
        name: decimal
        description: The mark before the decimals
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - in: query
        name: dateOrder
        description: Whether 01/02/2024 has the day or the month first
        required: false
        schema:
          type: string
          enum:
          - dmy
          - mdy
      - in: query
        name: currency
        description: The currency of rows that name none; by default the shop's
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      - in: query
        name: header
        description: False for a list of codes without a heading
        required: false
        schema:
          type: boolean
          default: true
      - in: query
        name: mapping
        description: "Where Mizan's columns stand in any other table, as a JSON object"
        required: false
        schema:
          type: string
          maxLength: 8000
      - in: query
        name: layout
        description: Reads the file in this layout; by default its headings tell
        required: false
        schema:
          type: string
          maxLength: 40
      - in: query
        name: sheet
        description: Of a workbook; by default the one that has the table
        required: false
        schema:
          type: string
          maxLength: 100
  /api/v1/admin/gift-cards/jobs/{jobId}:
    get:
      operationId: getAdminGiftCardsJobsByJobId
      tags:
      - Gift cards
      summary: Follow the making or the import of cards
      description: Needs the role GIFT_CARDS_WRITE.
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
                    type: object
                    properties:
                      id:
                        type: string
                      status:
                        type: string
                        enum:
                        - QUEUED
                        - RUNNING
                        - DONE
                        - FAILED
                      done:
                        type: integer
                      total:
                        type: integer
                        description: 0 until the job has counted its work
                        examples:
                        - 145
                      createdAt:
                        type: string
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      finishedAt:
                        type:
                        - string
                        - "null"
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      result:
                        anyOf:
                        - $ref: "#/components/schemas/CardsMade"
                        - type: "null"
                        description: Set once it is DONE
                      error:
                        anyOf:
                        - $ref: "#/components/schemas/Fault"
                        - type: "null"
                        description: Set once it has FAILED
                    required:
                    - id
                    - status
                    - done
                    - total
                    - createdAt
                    - finishedAt
                    - result
                    - error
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
        - GIFT_CARDS_WRITE
      parameters:
      - in: path
        name: jobId
        required: true
        schema:
          type: string
  /api/v1/admin/gift-cards/jobs/{jobId}/codes:
    get:
      operationId: getAdminGiftCardsJobsByJobIdCodes
      tags:
      - Gift cards
      summary: "List the codes that a finished job made, for two days"
      description: Needs the role GIFT_CARDS_WRITE.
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
                      $ref: "#/components/schemas/MadeCard"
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
        - GIFT_CARDS_WRITE
      parameters:
      - in: path
        name: jobId
        required: true
        schema:
          type: string
      - in: query
        name: cursor
        required: false
        schema:
          type: string
  /api/v1/admin/gift-cards/lookup:
    post:
      operationId: postAdminGiftCardsLookup
      tags:
      - Gift cards
      summary: "Find a card by its whole code, which is in the body to keep it out\
        \ of logs"
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardView"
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
        - GIFT_CARDS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardLookupInput"
            example:
              code: K7M2-QX9P-4TRD-8WZH-3NBC-6FGY
  /api/v1/admin/gift-cards/{id}:
    get:
      operationId: getAdminGiftCardsById
      tags:
      - Gift cards
      summary: Read
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardView"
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
        - GIFT_CARDS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminGiftCardsById
      tags:
      - Gift cards
      summary: "Switch it on or off, or move its end"
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardView"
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
        - GIFT_CARDS_WRITE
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
              $ref: "#/components/schemas/CardStatePatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CardStatePatch"
            example:
              isActive: false
  /api/v1/admin/gift-cards/{id}/adjust:
    post:
      operationId: postAdminGiftCardsByIdAdjust
      tags:
      - Gift cards
      summary: "Put money on it, or take some off"
      description: Needs the role GIFT_CARDS_WRITE.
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
                    $ref: "#/components/schemas/CardView"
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
        - GIFT_CARDS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: Idempotency-Key
        description: "The same key and body get the first answer again, and do nothing."
        required: false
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
              $ref: "#/components/schemas/CardAdjustmentInput"
            example:
              delta: 10
              reason: A late delivery
  /api/v1/admin/gift-cards/{id}/history:
    get:
      operationId: getAdminGiftCardsByIdHistory
      tags:
      - Gift cards
      summary: "List its ledger, newest first"
      description: Needs the role GIFT_CARDS_WRITE.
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
                      $ref: "#/components/schemas/CardEntryView"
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
        - GIFT_CARDS_WRITE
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
  /api/v1/admin/loyalty/challenges:
    get:
      operationId: getAdminLoyaltyChallenges
      tags:
      - Challenges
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
                      $ref: "#/components/schemas/ChallengeResource"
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
      operationId: postAdminLoyaltyChallenges
      tags:
      - Challenges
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
                    $ref: "#/components/schemas/ChallengeResource"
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
              $ref: "#/components/schemas/ChallengeInput"
            example:
              name: Three orders
              counts: orders
              goal: 3
              gives:
                points: 1000
  /api/v1/admin/loyalty/challenges/{id}:
    delete:
      operationId: deleteAdminLoyaltyChallengesById
      tags:
      - Challenges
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
      operationId: getAdminLoyaltyChallengesById
      tags:
      - Challenges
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
                    $ref: "#/components/schemas/ChallengeResource"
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
      operationId: patchAdminLoyaltyChallengesById
      tags:
      - Challenges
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
                    $ref: "#/components/schemas/ChallengeResource"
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
              $ref: "#/components/schemas/ChallengePatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ChallengePatch"
            example:
              isActive: false
    put:
      operationId: putAdminLoyaltyChallengesById
      tags:
      - Challenges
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
                    $ref: "#/components/schemas/ChallengeResource"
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
              $ref: "#/components/schemas/ChallengeInput"
            example:
              name: Three orders
              counts: orders
              goal: 3
              gives:
                points: 1000
  /api/v1/admin/loyalty/challenges/{id}/history:
    get:
      operationId: getAdminLoyaltyChallengesByIdHistory
      tags:
      - Challenges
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
                          - $ref: "#/components/schemas/Challenge"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Challenge"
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
  /api/v1/admin/loyalty/customers/{id}/challenges:
    get:
      operationId: getAdminLoyaltyCustomersByIdChallenges
      tags:
      - Loyalty administration
      summary: List a customer's challenges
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
                      $ref: "#/components/schemas/ChallengeView"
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
  /api/v1/admin/loyalty/customers/{id}/credit:
    get:
      operationId: getAdminLoyaltyCustomersByIdCredit
      tags:
      - Loyalty administration
      summary: "Read a customer's store credit, in each currency"
      description: Needs the role LOYALTY_WRITE or GIFT_CARDS_WRITE.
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
                      $ref: "#/components/schemas/CreditView"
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
        - GIFT_CARDS_WRITE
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
  /api/v1/admin/loyalty/import:
    post:
      operationId: postAdminLoyaltyImport
      tags:
      - Loyalty administration
      summary: "Import opening balances from CSV or a workbook, as a job; one bad\
        \ row stops it before any write"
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
                    $ref: "#/components/schemas/BalancesRead"
                  warnings:
                    type: array
                    items:
                      $ref: "#/components/schemas/Warning"
                required:
                - ok
                - success
                - data
                - warnings
        "202":
          description: Accepted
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
                    $ref: "#/components/schemas/Job"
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
          text/csv:
            schema:
              type: string
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
      parameters:
      - in: query
        name: dryRun
        description: "True checks the file, answers 200, and writes nothing"
        required: false
        schema:
          type: string
      - in: query
        name: encoding
        description: The file's code page
        required: false
        schema:
          type: string
          x-aliases:
          - charset
      - in: query
        name: decimal
        description: The mark before the decimals
        required: false
        schema:
          type: string
          enum:
          - point
          - comma
      - in: query
        name: dateOrder
        description: Whether 01/02/2024 has the day or the month first
        required: false
        schema:
          type: string
          enum:
          - dmy
          - mdy
      - in: query
        name: currency
        description: The currency of rows that name none; by default the shop's
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      - in: query
        name: header
        description: False for a list of codes without a heading
        required: false
        schema:
          type: boolean
          default: true
      - in: query
        name: mapping
        description: "Where Mizan's columns stand in any other table, as a JSON object"
        required: false
        schema:
          type: string
          maxLength: 8000
      - in: query
        name: layout
        description: Reads the file in this layout; by default its headings tell
        required: false
        schema:
          type: string
          maxLength: 40
      - in: query
        name: sheet
        description: Of a workbook; by default the one that has the table
        required: false
        schema:
          type: string
          maxLength: 100
  /api/v1/admin/loyalty/import/jobs/{jobId}:
    get:
      operationId: getAdminLoyaltyImportJobsByJobId
      tags:
      - Loyalty administration
      summary: Follow an import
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
                    type: object
                    properties:
                      id:
                        type: string
                      status:
                        type: string
                        enum:
                        - QUEUED
                        - RUNNING
                        - DONE
                        - FAILED
                      done:
                        type: integer
                      total:
                        type: integer
                        description: 0 until the job has counted its work
                        examples:
                        - 145
                      createdAt:
                        type: string
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      finishedAt:
                        type:
                        - string
                        - "null"
                        format: date-time
                        examples:
                        - 2026-06-10T09:00:00Z
                      result:
                        anyOf:
                        - $ref: "#/components/schemas/BalancesRead"
                        - type: "null"
                        description: Set once it is DONE
                      error:
                        anyOf:
                        - $ref: "#/components/schemas/Fault"
                        - type: "null"
                        description: Set once it has FAILED
                    required:
                    - id
                    - status
                    - done
                    - total
                    - createdAt
                    - finishedAt
                    - result
                    - error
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
        name: jobId
        required: true
        schema:
          type: string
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
  /api/v1/admin/loyalty/reports/gift-cards:
    get:
      operationId: getAdminLoyaltyReportsGiftCards
      tags:
      - Loyalty reports
      summary: "Gift cards and store credit as they stand now: issued, spent, expired\
        \ and the liability"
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
                      $ref: "#/components/schemas/CardTotals"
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
      - in: query
        name: currency
        description: Of the orders; by default the shop's
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
  /api/v1/admin/loyalty/rewards:
    get:
      operationId: getAdminLoyaltyRewards
      tags:
      - Rewards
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
                      $ref: "#/components/schemas/CatalogueRewardResource"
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
      operationId: postAdminLoyaltyRewards
      tags:
      - Rewards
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
                    $ref: "#/components/schemas/CatalogueRewardResource"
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT"
          x-error-codes:
          - CONFLICT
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
              $ref: "#/components/schemas/CatalogueRewardInput"
            example:
              name: 20 of store credit
              points: 200
              gives:
                credit: 20
  /api/v1/admin/loyalty/rewards/{id}:
    delete:
      operationId: deleteAdminLoyaltyRewardsById
      tags:
      - Rewards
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
      operationId: getAdminLoyaltyRewardsById
      tags:
      - Rewards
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
                    $ref: "#/components/schemas/CatalogueRewardResource"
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
      operationId: patchAdminLoyaltyRewardsById
      tags:
      - Rewards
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
                    $ref: "#/components/schemas/CatalogueRewardResource"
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
              $ref: "#/components/schemas/CatalogueRewardPatch"
            example:
              stock: 100
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CatalogueRewardPatch"
            example:
              stock: 100
    put:
      operationId: putAdminLoyaltyRewardsById
      tags:
      - Rewards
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
                    $ref: "#/components/schemas/CatalogueRewardResource"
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
              $ref: "#/components/schemas/CatalogueRewardInput"
            example:
              name: 20 of store credit
              points: 200
              gives:
                credit: 20
  /api/v1/admin/loyalty/rewards/{id}/history:
    get:
      operationId: getAdminLoyaltyRewardsByIdHistory
      tags:
      - Rewards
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
                          - $ref: "#/components/schemas/CatalogueReward"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/CatalogueReward"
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
        "409":
          description: IN_USE
          x-error-codes:
          - IN_USE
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
          description: "CONFLICT, IN_USE"
          x-error-codes:
          - CONFLICT
          - IN_USE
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
        "409":
          description: IN_USE
          x-error-codes:
          - IN_USE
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
  /api/v1/admin/loyalty/tiers:
    get:
      operationId: getAdminLoyaltyTiers
      tags:
      - Loyalty settings
      summary: List the names of the tiers
      description: Needs the role PROMOS_WRITE or LOYALTY_WRITE.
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
                      $ref: "#/components/schemas/NamedTier"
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
        - PROMOS_WRITE
        - LOYALTY_WRITE
  /api/v1/customer/challenges:
    get:
      operationId: getCustomerChallenges
      tags:
      - Rewards
      summary: List my challenges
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
                      $ref: "#/components/schemas/ChallengeView"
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
  /api/v1/customer/credit:
    get:
      operationId: getCustomerCredit
      tags:
      - Rewards
      summary: "Read my store credit, in each currency"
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
                      $ref: "#/components/schemas/CreditView"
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
  /api/v1/customer/rewards:
    get:
      operationId: getCustomerRewards
      tags:
      - Rewards
      summary: List what points can buy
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
                      $ref: "#/components/schemas/RewardView"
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
  /api/v1/customer/rewards/history:
    get:
      operationId: getCustomerRewardsHistory
      tags:
      - Rewards
      summary: "List what rewards, challenges and campaigns have given me, newest\
        \ first"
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
                      $ref: "#/components/schemas/PrizeView"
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
  /api/v1/customer/rewards/{id}/redeem:
    post:
      operationId: postCustomerRewardsByIdRedeem
      tags:
      - Rewards
      summary: "Buy a reward with points; 202 says that it is paid for, and still\
        \ to come"
      description: Needs a customer's token.
      responses:
        "202":
          description: Accepted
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
                    $ref: "#/components/schemas/PrizeView"
                required:
                - ok
                - success
                - data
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
                    $ref: "#/components/schemas/PrizeView"
                required:
                - ok
                - success
                - data
        "400":
          description: "POINTS_INSUFFICIENT, REWARD_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - POINTS_INSUFFICIENT
          - REWARD_UNAVAILABLE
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
        "404":
          description: NOT_FOUND
          x-error-codes:
          - NOT_FOUND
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
      - bearer: []
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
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
              $ref: "#/components/schemas/NoFieldsInput"
            example: {}
  /api/v1/integration/customers/{id}/challenges:
    get:
      operationId: getIntegrationCustomersByIdChallenges
      tags:
      - Integration
      summary: List a customer's challenges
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
                      $ref: "#/components/schemas/ChallengeView"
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
  /api/v1/integration/customers/{id}/credit:
    get:
      operationId: getIntegrationCustomersByIdCredit
      tags:
      - Integration
      summary: "Read a customer's store credit, in each currency"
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
                      $ref: "#/components/schemas/CreditView"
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
  /api/v1/integration/customers/{id}/rewards:
    get:
      operationId: getIntegrationCustomersByIdRewards
      tags:
      - Integration
      summary: List what a customer's points can buy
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
                      $ref: "#/components/schemas/RewardView"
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
  /api/v1/integration/customers/{id}/rewards/history:
    get:
      operationId: getIntegrationCustomersByIdRewardsHistory
      tags:
      - Integration
      summary: "List what rewards, challenges and campaigns have given a customer,\
        \ newest first"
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
                      $ref: "#/components/schemas/PrizeView"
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
  /api/v1/integration/customers/{id}/rewards/{rewardId}/redeem:
    post:
      operationId: postIntegrationCustomersByIdRewardsByRewardIdRedeem
      tags:
      - Integration
      summary: "Buy a reward with a customer's points; 202 says that it is paid for,\
        \ and still to come"
      description: Needs the role INTEGRATION.
      responses:
        "202":
          description: Accepted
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
                    $ref: "#/components/schemas/PrizeView"
                required:
                - ok
                - success
                - data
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
                    $ref: "#/components/schemas/PrizeView"
                required:
                - ok
                - success
                - data
        "400":
          description: "POINTS_INSUFFICIENT, REWARD_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - POINTS_INSUFFICIENT
          - REWARD_UNAVAILABLE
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
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: rewardId
        required: true
        schema:
          type: string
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
              $ref: "#/components/schemas/NoFieldsInput"
            example: {}
