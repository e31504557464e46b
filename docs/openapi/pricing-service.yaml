---
openapi: 3.1.0
info:
  title: Mizan pricing-service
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
    Acknowledgement:
      type: object
      properties:
        received:
          type: boolean
      required:
      - received
    Address:
      type: object
      properties:
        fullName:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
        city:
          type:
          - string
          - "null"
        street:
          type:
          - string
          - "null"
        building:
          type:
          - string
          - "null"
        floor:
          type:
          - string
          - "null"
        apartment:
          type:
          - string
          - "null"
        entrance:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
        country:
          type: string
      required:
      - fullName
      - phone
      - city
      - street
      - building
      - floor
      - apartment
      - entrance
      - notes
    AddressErasureInput:
      type: object
      properties:
        customerId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - demo-customer
      required:
      - customerId
    AddressInput:
      type: object
      properties:
        fullName:
          type: string
          maxLength: 200
        phone:
          type: string
          maxLength: 50
        city:
          type: string
          maxLength: 200
        street:
          type: string
          maxLength: 200
        building:
          type: string
          maxLength: 50
        floor:
          type: string
          maxLength: 50
        apartment:
          type: string
          maxLength: 50
        entrance:
          type: string
          maxLength: 50
        notes:
          type: string
          maxLength: 1000
        country:
          type: string
          maxLength: 200
    AppliedPromotion:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        discount:
          type: number
          description: Waived shipping included
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
      required:
      - kind
      - id
      - name
      - discount
      - discountMinor
    AppliedRule:
      type: object
      properties:
        id:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
      required:
      - id
      - name
    ApplyPointsRequestInput:
      type: object
      properties:
        points:
          type: integer
          minimum: 0
          description: 0 forgets the number
          examples:
          - 200
        shippingMode:
          type: string
          enum:
          - DELIVERY
          - PICKUP_POINT
          - STORE_PICKUP
          default: STORE_PICKUP
        deliveryAreaId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        address:
          $ref: "#/components/schemas/AddressInput"
        pickupPointId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
        giftCards:
          type: array
          items:
            type: string
          maxItems: 5
        useCredit:
          type: boolean
      required:
      - points
    Attempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        statusCode:
          type:
          - integer
          - "null"
          description: Null where there was no answer
        error:
          type:
          - string
          - "null"
          description: Why there was none
        errorCode:
          type: string
          enum:
          - UNKNOWN_HOST
          - ADDRESS_REFUSED
          - TIMEOUT
          - TLS
          - NO_ANSWER
        durationMs:
          type: integer
      required:
      - at
      - statusCode
      - error
      - durationMs
    Availability:
      type: object
      properties:
        available:
          type: boolean
        reason:
          type: string
      required:
      - available
    BacktestOptionsInput:
      type: object
      properties:
        drafts:
          $ref: "#/components/schemas/DraftBodiesInput"
        from:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
        to:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          description: Orders in others are skipped; by default the shop's
          examples:
          - ILS
        couponCode:
          type: string
          description: "With the drafts, every order that gains by it enters this\
            \ code"
          examples:
          - SAVE15
        ignoreDates:
          type: boolean
          description: Tries the drafts as if they had no startAt and no endAt
          default: false
      required:
      - drafts
    BacktestResult:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        ordersSeen:
          type: integer
        ordersSkipped:
          type: integer
        ordersAffected:
          type: integer
          description: "Those whose discount or gifts changed, or to which a draft\
            \ applied"
        extraDiscount:
          type: number
          description: "The discount with the drafts, less that without"
        extraDiscountMinor:
          type: integer
        extraGifts:
          type: integer
          description: "The units given with the drafts, less those without"
        extraGiftValue:
          type:
          - number
          - "null"
          description: The same at today's list prices. It is not part of extraDiscount
        extraGiftValueMinor:
          type: integer
        discountWithout:
          type: number
        discountWithoutMinor:
          type: integer
        listValue:
          type: number
          description: "The goods of the priced orders, before any promotion"
        listValueMinor:
          type: integer
        byDay:
          type: array
          items:
            $ref: "#/components/schemas/Day"
          description: Days on the shop's clock; those without orders are left out
        costliestOrders:
          type: array
          items:
            $ref: "#/components/schemas/Costly"
          description: The ten with the largest extra discount
        drafts:
          type: array
          items:
            $ref: "#/components/schemas/DraftOutcome"
        skipped:
          type: array
          items:
            $ref: "#/components/schemas/Skipped"
        assumptions:
          type: array
          items:
            type: string
        file:
          anyOf:
          - $ref: "#/components/schemas/FileRead"
          - type: "null"
          description: Null for stored orders
      required:
      - currency
      - ordersSeen
      - ordersSkipped
      - ordersAffected
      - extraDiscount
      - extraDiscountMinor
      - extraGifts
      - extraGiftValue
      - extraGiftValueMinor
      - discountWithout
      - discountWithoutMinor
      - listValue
      - listValueMinor
      - byDay
      - costliestOrders
      - drafts
      - skipped
      - assumptions
      - file
    BalanceRequestInput:
      type: object
      properties:
        code:
          type: string
          maxLength: 100
        customerId:
          type: string
          minLength: 1
          maxLength: 255
          description: "For a shop's server: whose card it may be"
          examples:
          - demo-customer
        shopperKey:
          type: string
          minLength: 1
          maxLength: 255
          description: "For a shop's server: unknown codes are counted against it"
      required:
      - code
    BankTransfer:
      type: object
      properties:
        instructions:
          type: string
        instructionsHe:
          type: string
        instructionsAr:
          type: string
        days:
          type: integer
          description: How many days a new order waits for the money
      required:
      - instructions
      - instructionsHe
      - instructionsAr
      - days
    BulkInput:
      type: object
      properties:
        products:
          type: array
          items:
            $ref: "#/components/schemas/ProductInput"
          minItems: 1
          maxItems: 1000
          description: "Each as a PUT takes it, with its id"
      required:
      - products
    Caller:
      type: object
      properties:
        sub:
          type: string
          examples:
          - demo-customer
        roles:
          type: array
          items:
            type: string
        accountType:
          type: string
          enum:
          - retail
          - wholesale
        client:
          type:
          - string
          - "null"
      required:
      - sub
      - roles
      - accountType
      - client
    CampaignInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        isActive:
          type: boolean
          default: true
        type:
          type: string
          enum:
          - percent
          - fixed
        value:
          type: number
        appliesTo:
          type: string
          enum:
          - all
          - products
          - categories
          description: "Left out, it follows from the list that is given"
          default: all
        productIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        categoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeProductIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeCategoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeDiscounted:
          type: boolean
          default: false
        priority:
          type: integer
          default: 100
        budget:
          type: number
          examples:
          - 5000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          $ref: "#/components/schemas/ScheduleInput"
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/TierInput"
          maxItems: 20
          default: []
        perSpend:
          type: number
        when:
          $ref: "#/components/schemas/ExpressionInput"
        target:
          $ref: "#/components/schemas/ExpressionInput"
        group:
          type: string
          minLength: 1
          maxLength: 255
        limits:
          type: array
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
          default: []
      required:
      - type
    CardBalance:
      type: object
      properties:
        last4:
          type: string
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        balance:
          type: number
        balanceMinor:
          type: integer
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        rejected:
          type: string
          enum:
          - not_found
          - inactive
          - expired
          - other_currency
          - empty
          description: "inactive or expired, where it cannot pay"
      required:
      - last4
      - currency
      - balance
      - balanceMinor
      - expiresAt
    CartPrices:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        items:
          type: array
          items:
            $ref: "#/components/schemas/PricedItem"
        subtotal:
          type: number
          description: Before the rules
          examples:
          - 200
        subtotalMinor:
          type: integer
          examples:
          - 20000
        total:
          type: number
          description: After the rules
          examples:
          - 145.35
        totalMinor:
          type: integer
          examples:
          - 14535
        totalDiscount:
          type: number
        totalDiscountMinor:
          type: integer
        totalSavings:
          type: number
        totalSavingsMinor:
          type: integer
        appliedPromotions:
          type: array
          items:
            $ref: "#/components/schemas/AppliedRule"
        coupon:
          $ref: "#/components/schemas/CodeCheck"
      required:
      - currency
      - items
      - subtotal
      - subtotalMinor
      - total
      - totalMinor
      - totalDiscount
      - totalDiscountMinor
      - totalSavings
      - totalSavingsMinor
      - appliedPromotions
    CartQueryInput:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        accountType:
          type: string
          enum:
          - retail
          - wholesale
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
      required:
      - items
    CartQuote:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        subtotal:
          type: number
          description: "Unit price × quantity over all lines, after price rules"
          examples:
          - 200
        subtotalMinor:
          type: integer
          examples:
          - 20000
        discounts:
          type: object
          properties:
            campaign:
              type: object
              properties:
                amount:
                  type: number
              required:
              - amount
            coupon:
              type: object
              properties:
                code:
                  type:
                  - string
                  - "null"
                amount:
                  type: number
              required:
              - code
              - amount
            offer:
              type: object
              properties:
                amount:
                  type: number
              required:
              - amount
          required:
          - campaign
          - coupon
          - offer
        discountsMinor:
          type: object
          properties:
            campaign:
              type: object
              properties:
                amount:
                  type: integer
              required:
              - amount
            coupon:
              type: object
              properties:
                code:
                  type:
                  - string
                  - "null"
                amount:
                  type: integer
              required:
              - code
              - amount
            offer:
              type: object
              properties:
                amount:
                  type: integer
              required:
              - amount
          required:
          - campaign
          - coupon
          - offer
        shippingFee:
          type: number
          description: "The listed fee, less what offers waived"
          examples:
          - 25
        shippingFeeMinor:
          type: integer
          examples:
          - 2500
        shippingTotal:
          type: number
          description: The fee with any VAT on top
          examples:
          - 25
        shippingTotalMinor:
          type: integer
          examples:
          - 2500
        vatRate:
          type: number
          description: "The shop's where a line bears it, and otherwise that of the\
            \ lines that come to the most"
          examples:
          - 0.18
        vatIncludedInPrices:
          type: boolean
        vatAmount:
          type: number
          examples:
          - 22.17
        vatAmountMinor:
          type: integer
          examples:
          - 2217
        totalBeforeVat:
          type: number
          examples:
          - 123.18
        totalBeforeVatMinor:
          type: integer
          examples:
          - 12318
        totalAfterVat:
          type: number
          examples:
          - 145.35
        totalAfterVatMinor:
          type: integer
          examples:
          - 14535
        total:
          type: number
          examples:
          - 145.35
        totalMinor:
          type: integer
          examples:
          - 14535
        points:
          anyOf:
          - $ref: "#/components/schemas/PointsView"
          - type: "null"
          description: "Null while the loyalty service is down, and in a simulation"
        amountDue:
          type: number
          description: The total less what points and gift cards pay
          examples:
          - 145.35
        amountDueMinor:
          type: integer
          examples:
          - 14535
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemView"
        gifts:
          type: array
          items:
            $ref: "#/components/schemas/GiftView"
        meta:
          $ref: "#/components/schemas/MetaView"
        giftCards:
          type: array
          items:
            $ref: "#/components/schemas/GiftCardView"
          description: "Store credit first, and then the cards as they were sent"
        giftCardsValue:
          type: number
        giftCardsValueMinor:
          type: integer
        challenges:
          type: array
          items:
            $ref: "#/components/schemas/ChallengeStepView"
          description: What the cart would add to each of the customer's challenges
        replaces:
          $ref: "#/components/schemas/ReplacedOrder"
          description: The unpaid order that a checkout of this cart would cancel.
            Tell the customer first
      required:
      - currency
      - subtotal
      - subtotalMinor
      - discounts
      - discountsMinor
      - shippingFee
      - shippingFeeMinor
      - shippingTotal
      - shippingTotalMinor
      - vatRate
      - vatIncludedInPrices
      - vatAmount
      - vatAmountMinor
      - totalBeforeVat
      - totalBeforeVatMinor
      - totalAfterVat
      - totalAfterVatMinor
      - total
      - totalMinor
      - points
      - amountDue
      - amountDueMinor
      - items
      - gifts
      - meta
      - giftCards
      - giftCardsValue
      - giftCardsValueMinor
      - challenges
    CartView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/StoredCartEntry"
        unavailable:
          type: array
          items:
            type: string
          description: Variants in the cart that are unknown or not on sale
        revision:
          type: integer
          description: Rises with every edit
      required:
      - items
      - unavailable
      - revision
    Category:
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
        parentId:
          type:
          - string
          - "null"
      required:
      - name
      - nameHe
      - nameAr
      - parentId
    CategoryInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 500
          examples:
          - Kitchen week
        nameHe:
          type: string
          maxLength: 500
          examples:
          - שבוע המטבח
        nameAr:
          type: string
          maxLength: 500
          examples:
          - أسبوع المطبخ
        parentId:
          type: string
          minLength: 1
          maxLength: 255
    CategoryPatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - Kitchen week
        nameHe:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - أسبوع المطبخ
        parentId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
    CategoryResource:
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
        parentId:
          type:
          - string
          - "null"
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - nameHe
      - nameAr
      - parentId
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
    ChallengeStepView:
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
        progress:
          type: number
          description: Before this cart
        adds:
          type: number
        goal:
          type: number
      required:
      - id
      - name
      - nameHe
      - nameAr
      - counts
      - progress
      - adds
      - goal
    Changes:
      type: object
      properties:
        created:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        removed:
          type: integer
      required:
      - created
      - updated
      - unchanged
      - removed
    Choice:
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
        fee:
          type: number
          examples:
          - 25
        feeMinor:
          type: integer
          examples:
          - 2500
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      required:
      - id
      - name
      - nameHe
      - nameAr
      - fee
      - feeMinor
      - currency
    Choices:
      type: object
      properties:
        deliveryAreas:
          type: array
          items:
            $ref: "#/components/schemas/Choice"
        pickupPoints:
          type: array
          items:
            $ref: "#/components/schemas/Choice"
        shippingModes:
          type: array
          items:
            type: string
            enum:
            - DELIVERY
            - PICKUP_POINT
            - STORE_PICKUP
        paymentMethods:
          type: array
          items:
            type: string
            enum:
            - cod
            - stripe
            - external
        maxCodes:
          type: integer
          description: How many codes an order may have
        bankTransfer:
          anyOf:
          - $ref: "#/components/schemas/BankTransfer"
          - type: "null"
          description: Null until the settings say where to pay
      required:
      - deliveryAreas
      - pickupPoints
      - shippingModes
      - paymentMethods
      - maxCodes
      - bankTransfer
    ClosedCard:
      type: object
      properties:
        last4:
          type:
          - string
          - "null"
          description: Null for store credit
        blocked:
          type: boolean
          description: "False where it has only ended, and a refund opens it for 30\
            \ days"
        amount:
          type: number
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
      required:
      - last4
      - blocked
      - amount
      - amountMinor
    CodeCheck:
      type: object
      properties:
        code:
          type: string
        valid:
          type: boolean
        message:
          type: string
        reason:
          type: string
        appliesAt:
          type: string
          description: "item for a code that only unlocks price rules, and otherwise\
            \ checkout"
        type:
          type: string
          enum:
          - percent
          - fixed
        value:
          type: number
        minOrderTotal:
          type: number
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
      required:
      - code
      - valid
      - message
    CodeQueryInput:
      type: object
      properties:
        code:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        accountType:
          type: string
          enum:
          - retail
          - wholesale
      required:
      - code
    CodeView:
      type: object
      properties:
        code:
          type: string
        available:
          type: boolean
        reason:
          type: string
        amount:
          type: number
          description: Its coupon's own discount
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
      required:
      - code
      - available
      - amount
      - amountMinor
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
    ConditionsInput:
      type: object
      properties:
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        productId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        categoryId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - kitchen
        brandId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - clayworks
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        minQty:
          type: integer
          minimum: 1
          maximum: 1000000
        accountType:
          type: string
          enum:
          - retail
          - wholesale
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
    ContentsInput:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
      required:
      - items
    Costly:
      type: object
      properties:
        orderId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        orderNumber:
          type:
          - string
          - "null"
          description: To show to people
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        extraDiscount:
          type: number
        extraDiscountMinor:
          type: integer
      required:
      - orderId
      - orderNumber
      - at
      - extraDiscount
      - extraDiscountMinor
    CouponInput:
      type: object
      properties:
        code:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        isActive:
          type: boolean
          default: true
        type:
          type: string
          enum:
          - percent
          - fixed
          - unlock
        value:
          type: number
        minOrderTotal:
          type: number
          examples:
          - 100
        maxDiscount:
          type: number
          examples:
          - 20
        usageLimit:
          type: integer
          minimum: 1
          examples:
          - 500
        usagePerUser:
          type: integer
          minimum: 1
          examples:
          - 1
        budget:
          type: number
          examples:
          - 5000
        productIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        categoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeProductIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeCategoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeDiscounted:
          type: boolean
          default: false
        customerIds:
          type: array
          items:
            type: string
          maxItems: 10000
          default: []
        firstOrderOnly:
          type: boolean
          default: false
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          $ref: "#/components/schemas/ScheduleInput"
        priority:
          type: integer
          description: Among the codes of one cart; lower first
          default: 100
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/TierInput"
          maxItems: 20
          default: []
        perSpend:
          type: number
        when:
          $ref: "#/components/schemas/ExpressionInput"
        target:
          $ref: "#/components/schemas/ExpressionInput"
        group:
          type: string
          minLength: 1
          maxLength: 255
        limits:
          type: array
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
          default: []
        issuedOnly:
          type: boolean
          description: "Only its personal and single-use codes work, and not its own"
          default: false
        partOf:
          $ref: "#/components/schemas/PartOfInput"
          description: "What it was made to serve. The console lists, switches and\
            \ deletes the two as one"
        generatedName:
          $ref: "#/components/schemas/GeneratedNameInput"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - code
      - type
    CustomerBulkInput:
      type: object
      properties:
        customers:
          type: array
          items:
            $ref: "#/components/schemas/CustomerProfileInput"
          minItems: 1
          maxItems: 1000
          description: "Each as a PUT takes it, with its id"
      required:
      - customers
    CustomerProfileInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        email:
          type: string
          maxLength: 320
        phone:
          type: string
          maxLength: 50
        birthday:
          type: string
          format: date
        segments:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 200
          default: []
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          default: {}
        earlierOrders:
          $ref: "#/components/schemas/EarlierOrdersInput"
    CustomerProfilePatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        email:
          type:
          - string
          - "null"
          maxLength: 320
        phone:
          type:
          - string
          - "null"
          maxLength: 50
        birthday:
          type:
          - string
          - "null"
          format: date
        segments:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 200
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        earlierOrders:
          anyOf:
          - $ref: "#/components/schemas/EarlierOrdersPatch"
          - type: "null"
    CustomerProfileResource:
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
        email:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
        birthday:
          type:
          - string
          - "null"
          format: date
        segments:
          type: array
          items:
            type: string
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        earlierOrders:
          anyOf:
          - $ref: "#/components/schemas/EarlierOrders"
          - type: "null"
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - email
      - phone
      - birthday
      - segments
      - attributes
      - earlierOrders
    CustomersRead:
      type: object
      properties:
        rows:
          type: integer
        file:
          $ref: "#/components/schemas/Form"
      required:
      - rows
      - file
    CustomersSaved:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    Day:
      type: object
      properties:
        date:
          type: string
          format: date
        orders:
          type: integer
        ordersAffected:
          type: integer
        extraDiscount:
          type: number
        extraDiscountMinor:
          type: integer
        extraGiftValue:
          type:
          - number
          - "null"
        extraGiftValueMinor:
          type: integer
      required:
      - date
      - orders
      - ordersAffected
      - extraDiscount
      - extraDiscountMinor
      - extraGiftValue
      - extraGiftValueMinor
    DayFigures:
      type: object
      properties:
        date:
          type: string
          format: date
        orders:
          type: integer
          description: "Confirmed, and neither cancelled nor wholly refunded"
        discount:
          type: number
          description: Waived shipping included
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        revenue:
          type: number
          description: "The orders' whole totals, with VAT and shipping"
        revenueMinor:
          type: integer
      required:
      - date
      - orders
      - discount
      - discountMinor
      - revenue
      - revenueMinor
    DealName:
      type: object
      properties:
        offerId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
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
      required:
      - offerId
      - name
      - nameHe
      - nameAr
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
    DeliveryView:
      type: object
      properties:
        id:
          type: string
          description: Sent as webhook-id
        eventId:
          type: string
        eventType:
          type: string
        status:
          type: string
          enum:
          - PENDING
          - DELIVERED
          - FAILED
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        nextAttemptAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        attempts:
          type: array
          items:
            $ref: "#/components/schemas/Attempt"
        orderId:
          type:
          - string
          - "null"
          description: "Of the order that the event is about, if any"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        orderNumber:
          type:
          - string
          - "null"
      required:
      - id
      - eventId
      - eventType
      - status
      - createdAt
      - nextAttemptAt
      - attempts
      - orderId
      - orderNumber
    Discounts:
      type: object
      properties:
        campaign:
          type: integer
        coupon:
          type: integer
        offer:
          type: integer
      required:
      - campaign
      - coupon
      - offer
    DraftBodiesInput:
      type: object
      properties:
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleInput"
          maxItems: 100
          default: []
        campaigns:
          type: array
          items:
            $ref: "#/components/schemas/CampaignInput"
          maxItems: 100
          default: []
        coupons:
          type: array
          items:
            $ref: "#/components/schemas/CouponInput"
          maxItems: 100
          default: []
        offers:
          type: array
          items:
            $ref: "#/components/schemas/OfferInput"
          maxItems: 100
          default: []
        gifts:
          type: array
          items:
            $ref: "#/components/schemas/GiftRuleInput"
          maxItems: 100
          default: []
    DraftOutcome:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        orders:
          type: integer
          description: Those to which it applied
        discount:
          type: number
          description: "All that it gave, some of which may replace other discounts"
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        budgetRanOutAt:
          type:
          - string
          - "null"
          format: date-time
          description: The time of the first order that emptied its budget or no longer
            fitted
          examples:
          - 2026-06-10T09:00:00Z
        budgetRanOutOrderId:
          type:
          - string
          - "null"
        usualObstacle:
          type:
          - string
          - "null"
          description: "The commonest cause, as in a simulation, on the orders to\
            \ which it did not apply. It is no_matching_line only if there is no other"
      required:
      - kind
      - id
      - name
      - orders
      - discount
      - discountMinor
      - budgetRanOutAt
      - budgetRanOutOrderId
      - usualObstacle
    EarlierOrders:
      type: object
      properties:
        count:
          type: integer
        spend:
          type: number
          description: In the shop's currency
        lastAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - count
      - spend
      - lastAt
    EarlierOrdersInput:
      type: object
      properties:
        count:
          type: integer
          minimum: 0
          maximum: 1000000000
          default: 0
        spend:
          type: number
          description: In the shop's currency
          default: 0
        lastAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
    EarlierOrdersPatch:
      type: object
      properties:
        count:
          type:
          - integer
          - "null"
          minimum: 0
          maximum: 1000000000
        spend:
          type:
          - number
          - "null"
          description: In the shop's currency
        lastAt:
          type:
          - string
          - "null"
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
    EffectsInput:
      type: object
      properties:
        specialPrice:
          type: number
        percentOff:
          type: number
          examples:
          - 15
        amountOff:
          type: number
        badge:
          type: string
          minLength: 1
          maxLength: 200
          examples:
          - -15%
        giftSku:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - MUG-BLUE
    Entry:
      type: object
      properties:
        id:
          type: string
        title:
          type:
          - string
          - "null"
          examples:
          - Stoneware mug
        titleHe:
          type:
          - string
          - "null"
          examples:
          - ספל קרמיקה
        titleAr:
          type:
          - string
          - "null"
          examples:
          - كوب خزفي
        categoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        brandId:
          type:
          - string
          - "null"
          examples:
          - clayworks
        sellerId:
          type:
          - string
          - "null"
          examples:
          - demo-pottery
        vatRate:
          type:
          - number
          - "null"
          examples:
          - 0.18
        isActive:
          type: boolean
        variants:
          type: array
          items:
            $ref: "#/components/schemas/Variant"
        categoryIds:
          type: array
          items:
            type: string
          description: "Further categories, beside categoryId"
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        change:
          type: string
          enum:
          - CREATED
          - UPDATED
          - UNCHANGED
        sales:
          type: array
          items:
            $ref: "#/components/schemas/ImportedSale"
          description: "The file's sale prices, which become price rules"
      required:
      - id
      - title
      - titleHe
      - titleAr
      - categoryId
      - brandId
      - sellerId
      - vatRate
      - isActive
      - variants
      - categoryIds
      - attributes
      - change
      - sales
    Erased:
      type: object
      properties:
        id:
          type: string
        erased:
          type: boolean
      required:
      - id
      - erased
    ErasedAddresses:
      type: object
      properties:
        erased:
          type: integer
          description: How many orders had an address
      required:
      - erased
    ErasureRequestInput:
      type: object
      properties:
        forfeit:
          type: boolean
          description: Write off what is left of their store credit and gift cards
          default: false
    ExplanationView:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        applied:
          type: boolean
        reason:
          type:
          - string
          - "null"
          description: A stable code. A coupon at its limit has one although it is
            quoted
        cause:
          type:
          - string
          - "null"
          description: "The reason, or a finer stable code where it covers several\
            \ causes"
        message:
          type: string
        by:
          type:
          - string
          - "null"
          description: The id of the promotion that stood in its way
          examples:
          - demo-merchant
        discount:
          type: number
          description: "What it gives away, waived shipping included"
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        missing:
          type:
          - number
          - "null"
          description: How far the cart is below its threshold
          examples:
          - 20
        missingMinor:
          type:
          - integer
          - "null"
          examples:
          - 2000
        missingUnits:
          type:
          - integer
          - "null"
        path:
          type:
          - string
          - "null"
          description: "The test that failed, such as when.all[1]"
          examples:
          - /api/v1/checkout/quote
        value:
          anyOf:
          - anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          - type: "null"
          description: What that test saw; null where its fact is missing
        nameHe:
          type:
          - string
          - "null"
          description: Only an offer has a name in each language
          examples:
          - שבוע המטבח
        nameAr:
          type:
          - string
          - "null"
          examples:
          - أسبوع المطبخ
        unnamed:
          type: boolean
          description: "It is an offer without any name, and name is that of its type"
      required:
      - kind
      - id
      - name
      - applied
      - reason
      - cause
      - message
      - by
      - discount
      - discountMinor
      - missing
      - missingMinor
      - missingUnits
      - path
      - value
      - nameHe
      - nameAr
      - unnamed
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
    Figures:
      type: object
      properties:
        orders:
          type: integer
          description: "Confirmed, and neither cancelled nor wholly refunded"
        discount:
          type: number
          description: Waived shipping included
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        revenue:
          type: number
          description: "The orders' whole totals, with VAT and shipping"
        revenueMinor:
          type: integer
      required:
      - orders
      - discount
      - discountMinor
      - revenue
      - revenueMinor
    FileRead:
      type: object
      properties:
        rows:
          type: integer
        rowsSkipped:
          type: integer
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
      - rows
      - rowsSkipped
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
    GiftCardView:
      type: object
      properties:
        last4:
          type:
          - string
          - "null"
          description: Null for store credit
        used:
          type: number
        usedMinor:
          type: integer
        left:
          type: number
        leftMinor:
          type: integer
        rejected:
          type: string
          enum:
          - not_found
          - inactive
          - expired
          - other_currency
          - empty
          description: Why it pays nothing
      required:
      - last4
      - used
      - usedMinor
      - left
      - leftMinor
    GiftRuleInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        isActive:
          type: boolean
          default: true
        giftProductId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        giftVariantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        qty:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
          default: 1
        minOrderTotal:
          type: number
          examples:
          - 100
        requiredProductId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        requiredCategoryId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - kitchen
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          $ref: "#/components/schemas/ScheduleInput"
        when:
          $ref: "#/components/schemas/ExpressionInput"
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        group:
          type: string
          minLength: 1
          maxLength: 255
        limits:
          type: array
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
          default: []
        partOf:
          $ref: "#/components/schemas/PartOfInput"
          description: "What it was made to serve. The console lists, switches and\
            \ deletes the two as one"
        generatedName:
          $ref: "#/components/schemas/GeneratedNameInput"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - giftProductId
    GiftView:
      type: object
      properties:
        productId:
          type: string
          examples:
          - mug
        variantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        qty:
          type: integer
          examples:
          - 2
        title:
          type: string
          examples:
          - Stoneware mug
        titleHe:
          type: string
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          examples:
          - كوب خزفي
        source:
          type: string
          enum:
          - offer
          - rule
      required:
      - productId
      - variantId
      - qty
      - title
      - titleHe
      - titleAr
      - source
    GiftWarningView:
      type: object
      properties:
        type:
          type: string
          enum:
          - GIFT_PRODUCT_NOT_FOUND
          - GIFT_VARIANT_NOT_FOUND
          - GIFT_OUT_OF_STOCK
          - GIFT_PARTIAL_STOCK
        message:
          type: string
        productId:
          type:
          - string
          - "null"
          description: Null for a rule's giftSku that the catalogue lacks
          examples:
          - mug
        variantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        title:
          type: string
          examples:
          - Stoneware mug
        titleHe:
          type: string
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          examples:
          - كوب خزفي
        requestedQty:
          type: integer
        grantedQty:
          type: integer
        availableStock:
          type: integer
      required:
      - type
      - message
      - productId
      - variantId
      - title
      - titleHe
      - titleAr
      - requestedQty
      - grantedQty
      - availableStock
    GivenGift:
      type: object
      properties:
        productId:
          type: string
          examples:
          - mug
        variantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        qty:
          type: integer
          examples:
          - 2
      required:
      - productId
      - variantId
      - qty
    GuestQuoteRequestInput:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
        shippingMode:
          type: string
          enum:
          - DELIVERY
          - PICKUP_POINT
          - STORE_PICKUP
          description: Without one there is no shipping
        deliveryAreaId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        address:
          $ref: "#/components/schemas/AddressInput"
        pickupPointId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
        points:
          type: integer
          minimum: 0
          maximum: 0
          description: A guest has none
          examples:
          - 200
        giftCards:
          type: array
          items:
            type: string
          maxItems: 5
        useCredit:
          type: boolean
          description: A guest has none
          default: false
      required:
      - items
    HintView:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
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
        missing:
          type: number
          description: How much more the cart must come to
          examples:
          - 20
        missingMinor:
          type: integer
          examples:
          - 2000
      required:
      - kind
      - id
      - name
      - nameHe
      - nameAr
      - missing
      - missingMinor
    ImportPreview:
      type: object
      properties:
        rows:
          type: integer
        created:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        file:
          $ref: "#/components/schemas/Form"
          description: How the file was read
        categoriesCreated:
          type: integer
        saleRules:
          $ref: "#/components/schemas/Changes"
          description: The price rules of the sale prices
        products:
          type: array
          items:
            $ref: "#/components/schemas/Entry"
          description: "The file's first 1,000 products, as they would be stored"
      required:
      - rows
      - created
      - updated
      - unchanged
      - file
      - categoriesCreated
      - saleRules
      - products
    ImportSummary:
      type: object
      properties:
        rows:
          type: integer
        created:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        file:
          $ref: "#/components/schemas/Form"
          description: How the file was read
        categoriesCreated:
          type: integer
        saleRules:
          $ref: "#/components/schemas/Changes"
          description: The price rules of the sale prices
      required:
      - rows
      - created
      - updated
      - unchanged
      - file
      - categoriesCreated
      - saleRules
    ImportedSale:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        price:
          type: number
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
      - variantId
      - currency
      - price
      - startAt
      - endAt
    ItemInput:
      type: object
      properties:
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        productId:
          type: string
          minLength: 1
          maxLength: 255
          description: May stand for the variantId of a product with one variant
          examples:
          - mug
        quantity:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
          x-aliases:
          - qty
      required:
      - quantity
    ItemView:
      type: object
      properties:
        productId:
          type: string
          examples:
          - mug
        variantId:
          type: string
          examples:
          - mug-blue
        categoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        sku:
          type:
          - string
          - "null"
          examples:
          - MUG-BLUE
        title:
          type: string
          examples:
          - Stoneware mug
        titleHe:
          type: string
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          examples:
          - كوب خزفي
        qty:
          type: integer
          examples:
          - 2
        originalUnitPrice:
          type: number
          examples:
          - 100
        originalUnitPriceMinor:
          type: integer
          examples:
          - 10000
        unitPrice:
          type: number
          examples:
          - 100
        unitPriceMinor:
          type: integer
          examples:
          - 10000
        lineTotal:
          type: number
          description: Unit price × quantity
          examples:
          - 200
        lineTotalMinor:
          type: integer
          examples:
          - 20000
        badge:
          type:
          - string
          - "null"
          examples:
          - -15%
        appliedRuleId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        discounts:
          $ref: "#/components/schemas/Shares"
        discountsMinor:
          $ref: "#/components/schemas/Discounts"
        vatRate:
          type: number
          examples:
          - 0.18
        vatAmount:
          type: number
          examples:
          - 22.17
        vatAmountMinor:
          type: integer
          examples:
          - 2217
        total:
          type: number
          description: "What is paid for the line, after every discount and with VAT"
          examples:
          - 145.35
        totalMinor:
          type: integer
          examples:
          - 14535
        id:
          type: string
          description: "The line's own, on the integration's routes"
        variantTitle:
          type: string
      required:
      - productId
      - variantId
      - categoryId
      - sku
      - title
      - titleHe
      - titleAr
      - qty
      - originalUnitPrice
      - originalUnitPriceMinor
      - unitPrice
      - unitPriceMinor
      - lineTotal
      - lineTotalMinor
      - badge
      - appliedRuleId
      - discounts
      - discountsMinor
      - vatRate
      - vatAmount
      - vatAmountMinor
      - total
      - totalMinor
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
    KnownCustomer:
      type: object
      properties:
        known:
          type: boolean
          description: They have a profile or an order
      required:
      - known
    LimitInput:
      type: object
      properties:
        counts:
          type: string
          enum:
          - orders
          - units
          description: units counts a deal's rewarded ones
        max:
          type: integer
          minimum: 1
        perCustomer:
          type: boolean
          default: false
        every:
          type: string
          enum:
          - day
          - week
          - month
          - year
          description: On the shop's calendar; by default it never starts again
      required:
      - counts
      - max
    MetaView:
      type: object
      properties:
        shippingFeeBase:
          type: number
          description: "The listed fee, before any offer"
          examples:
          - 25
        shippingFeeBaseMinor:
          type: integer
          examples:
          - 2500
        freeShipping:
          type: boolean
          description: Offers waived the whole fee
        campaignId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        campaignName:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        appliedOffers:
          type: array
          items:
            $ref: "#/components/schemas/OfferView"
        giftWarnings:
          type: array
          items:
            $ref: "#/components/schemas/GiftWarningView"
        hints:
          type: array
          items:
            $ref: "#/components/schemas/HintView"
        couponAvailability:
          $ref: "#/components/schemas/Availability"
          description: There only when a code was sent
        explanation:
          type: array
          items:
            $ref: "#/components/schemas/ExplanationView"
          description: There only in a simulation
        codes:
          type: array
          items:
            $ref: "#/components/schemas/CodeView"
          description: "Each code, as they were sent"
        unitHints:
          type: array
          items:
            $ref: "#/components/schemas/UnitHintView"
      required:
      - shippingFeeBase
      - shippingFeeBaseMinor
      - freeShipping
      - campaignId
      - campaignName
      - appliedOffers
      - giftWarnings
      - hints
      - codes
      - unitHints
    NoFieldsInput:
      type: object
      properties: {}
    OfferEffectInput:
      type: object
      properties:
        percentOff:
          type: number
          examples:
          - 15
        amountOff:
          type: number
        unitPrice:
          type: number
          description: For each rewarded unit of a deal
          examples:
          - 100
        setPrice:
          type: number
          description: For the rewarded units of a set together
        fee:
          type: number
          description: What the shipping costs at most
          examples:
          - 25
    OfferInput:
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
        isActive:
          type: boolean
          default: true
        type:
          type: string
          enum:
          - PERCENT_OFF
          - FIXED_OFF
          - FREE_SHIPPING
          - BUY_X_GET_Y
          - SHIPPING_OFF
          - DEAL
          - MANUAL
        value:
          type: number
        maxDiscount:
          type: number
          examples:
          - 20
        minTotal:
          type: number
          examples:
          - 100
        productIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        categoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeProductIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeCategoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
          default: []
        excludeDiscounted:
          type: boolean
          default: false
        stackable:
          type: boolean
          default: true
        priority:
          type: integer
          default: 100
        buyProductId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        buyVariantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        buyQty:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
        getProductId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        getVariantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        getQty:
          type: integer
          minimum: 1
          maximum: 1000000
          default: 1
        budget:
          type: number
          examples:
          - 5000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          $ref: "#/components/schemas/ScheduleInput"
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/TierInput"
          maxItems: 20
          default: []
        perSpend:
          type: number
        buy:
          type: array
          items:
            $ref: "#/components/schemas/PartInput"
          maxItems: 6
          description: The parts of a deal's set that are paid in full
          default: []
        get:
          type: array
          items:
            $ref: "#/components/schemas/PartInput"
          maxItems: 6
          description: The parts of a deal's set that are rewarded
          default: []
        effect:
          $ref: "#/components/schemas/OfferEffectInput"
        pick:
          type: string
          enum:
          - cheapest
          - dearest
          - each
          description: "By default dearest with setPrice, and otherwise cheapest"
        maxSets:
          type: integer
          minimum: 1
        when:
          $ref: "#/components/schemas/ExpressionInput"
        target:
          $ref: "#/components/schemas/ExpressionInput"
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        group:
          type: string
          minLength: 1
          maxLength: 255
        limits:
          type: array
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
          default: []
        freeShippingFrom:
          type: number
          description: "For PERCENT_OFF and FIXED_OFF: shipping is free too, once\
            \ its lines come to this"
        generatedName:
          $ref: "#/components/schemas/GeneratedNameInput"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - type
    OfferView:
      type: object
      properties:
        offerId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        type:
          type: string
          enum:
          - PERCENT_OFF
          - FIXED_OFF
          - FREE_SHIPPING
          - BUY_X_GET_Y
          - SHIPPING_OFF
          - DEAL
          - MANUAL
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
        discount:
          type: number
          description: What it took off the lines
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        shippingWaived:
          type: number
        shippingWaivedMinor:
          type: integer
        value:
          type: number
          description: "Its percentage or fixed amount, and 0 for the other types"
        valueMinor:
          type:
          - integer
          - "null"
          description: For FIXED_OFF alone
        giftProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        giftVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        giftQty:
          type: integer
          description: "What it earned, before stock is looked at"
        sets:
          type: integer
          description: For a deal alone
        units:
          type: array
          items:
            $ref: "#/components/schemas/Units"
          description: "For a deal alone: the units that made its sets"
        reason:
          type: string
          description: For MANUAL alone
      required:
      - offerId
      - type
      - name
      - nameHe
      - nameAr
      - discount
      - discountMinor
      - shippingWaived
      - shippingWaivedMinor
      - value
      - valueMinor
      - giftProductId
      - giftVariantId
      - giftQty
    OrderRangeInput:
      type: object
      properties:
        from:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
        to:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the end of that day."
          examples:
          - 2026-06-10T09:00:00Z
        cursor:
          type: string
        limit:
          type: integer
          minimum: 1
          maximum: 1000
          default: 1000
      required:
      - from
      - to
    OrderReferenceInput:
      type: object
      properties:
        orderId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        expectedStatus:
          type: string
          enum:
          - PENDING_PAYMENT
          - CONFIRMED
          - DELIVERED
          - CANCELLED
          - REFUNDED
          description: "For a merchant's cancellation, the status that was read. Another\
            \ gets a 409"
      required:
      - orderId
    OrderView:
      type: object
      properties:
        id:
          type: string
        customerId:
          type: string
          examples:
          - demo-customer
        status:
          type: string
          enum:
          - PENDING_PAYMENT
          - CONFIRMED
          - DELIVERED
          - CANCELLED
          - REFUNDED
        cancelReason:
          anyOf:
          - type: string
            enum:
            - expired
            - customer
            - merchant
            - replaced
            - payment_failed
          - type: "null"
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
          description: When it is cancelled if still unpaid; null if it was confirmed
            at once
          examples:
          - 2026-06-10T09:00:00Z
        confirmedAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        deliveredAt:
          type:
          - string
          - "null"
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        total:
          type: number
          examples:
          - 145.35
        totalMinor:
          type: integer
          examples:
          - 14535
        pricing:
          $ref: "#/components/schemas/QuoteView"
          description: The quote that it was placed at
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemView"
        gifts:
          type: array
          items:
            $ref: "#/components/schemas/GiftView"
        shipping:
          $ref: "#/components/schemas/ShippingView"
        payment:
          $ref: "#/components/schemas/PaymentView"
        pointsUsed:
          type: integer
          examples:
          - 200
        pointsValue:
          type: number
          examples:
          - 20
        pointsValueMinor:
          type: integer
          examples:
          - 2000
        amountDue:
          type: number
          description: The total less what points and gift cards paid
          examples:
          - 145.35
        amountDueMinor:
          type: integer
          examples:
          - 14535
        refunds:
          type: array
          items:
            $ref: "#/components/schemas/RefundView"
        refunded:
          $ref: "#/components/schemas/RefundedView"
        externalId:
          type:
          - string
          - "null"
          description: "The shop's own number, for an order from its server"
        guest:
          type: boolean
          description: "It has no customer, and customerId is made from its own id"
        giftCardsValue:
          type: number
          description: Store credit among them
        giftCardsValueMinor:
          type: integer
        number:
          type: string
          description: "The end of the id, to show to people. A search finds it"
        promotions:
          type: array
          items:
            $ref: "#/components/schemas/AppliedPromotion"
          description: "Each that it got, as it was named then"
      required:
      - id
      - customerId
      - status
      - cancelReason
      - createdAt
      - expiresAt
      - confirmedAt
      - deliveredAt
      - currency
      - total
      - totalMinor
      - pricing
      - items
      - gifts
      - shipping
      - payment
      - pointsUsed
      - pointsValue
      - pointsValueMinor
      - amountDue
      - amountDueMinor
      - refunds
      - refunded
      - externalId
      - guest
      - giftCardsValue
      - giftCardsValueMinor
      - number
      - promotions
    Page:
      type: object
      properties:
        next:
          type:
          - string
          - "null"
      required:
      - next
    PartInput:
      type: object
      properties:
        of:
          $ref: "#/components/schemas/ExpressionInput"
          description: The lines that fit it; by default all that the offer targets
        qty:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
      required:
      - qty
    PartOfInput:
      type: object
      properties:
        kind:
          type: string
          enum:
          - offer
          - gift
          - coupon
          - challenge
        id:
          type: string
          minLength: 1
          maxLength: 255
      required:
      - kind
      - id
    PaymentInput:
      type: object
      properties:
        expectedTotalMinor:
          type: integer
          minimum: 0
          description: It is refused if the order's total is another
    PaymentView:
      type: object
      properties:
        method:
          type: string
          enum:
          - cod
          - stripe
          - external
        status:
          type: string
          enum:
          - UNPAID
          - PROCESSING
          - PAID
          description: Cash on delivery is PAID once delivered. Refunds do not change
            it
        checkoutUrl:
          type:
          - string
          - "null"
          description: "Stripe's payment page, for as long as it can be used"
        sessionId:
          type:
          - string
          - "null"
          description: The id of Stripe's Checkout Session
        dispute:
          type: string
          enum:
          - INQUIRY
          - INQUIRY_CLOSED
          - OPEN
          - WON
          - LOST
          description: Only where the cardholder has challenged it. OPEN bars refunds
      required:
      - method
      - status
      - checkoutUrl
      - sessionId
    PointsView:
      type: object
      properties:
        available:
          type: integer
          examples:
          - 500
        maxUsable:
          type: integer
          description: The most that the balance and the cap allow on this total
        used:
          type: integer
        value:
          type: number
          description: What the points used pay
        valueMinor:
          type: integer
        pointValue:
          type: number
          examples:
          - 0.1
        willEarn:
          type: integer
          description: "Cashback and bonuses, if nothing is refunded"
        rejected:
          anyOf:
          - type: string
            enum:
            - POINTS_CURRENCY_MISMATCH
            - POINTS_MIN_ORDER
            - POINTS_INSUFFICIENT
            - POINTS_BELOW_MINIMUM
          - type: "null"
          description: Why none are used although some were asked for
        minPoints:
          type: integer
          description: The fewest points that an order may use
        minOrderTotal:
          type: number
          description: The least total that points may pay toward
          examples:
          - 100
        minOrderTotalMinor:
          type: integer
          examples:
          - 10000
      required:
      - available
      - maxUsable
      - used
      - value
      - valueMinor
      - pointValue
      - willEarn
      - rejected
      - minPoints
      - minOrderTotal
      - minOrderTotalMinor
    Preview:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        productId:
          type: string
          examples:
          - mug
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        originalPrice:
          type: number
          examples:
          - 200
        originalPriceMinor:
          type: integer
          examples:
          - 20000
        finalPrice:
          type: number
        finalPriceMinor:
          type: integer
        discount:
          type: number
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        discountPercentage:
          type: number
        badge:
          type:
          - string
          - "null"
          examples:
          - -15%
        giftSku:
          type:
          - string
          - "null"
          examples:
          - MUG-BLUE
        appliedPromotion:
          anyOf:
          - $ref: "#/components/schemas/AppliedRule"
          - type: "null"
        matches:
          type: boolean
        reason:
          type:
          - string
          - "null"
          description: "A stable code, where it does not match"
        message:
          type: string
        wouldWin:
          type: boolean
          description: Whether it would beat the live rules
        outrankedBy:
          type:
          - string
          - "null"
          description: The live rule that would beat it
      required:
      - variantId
      - productId
      - currency
      - originalPrice
      - originalPriceMinor
      - finalPrice
      - finalPriceMinor
      - discount
      - discountMinor
      - discountPercentage
      - badge
      - giftSku
      - appliedPromotion
      - matches
      - reason
      - message
      - wouldWin
      - outrankedBy
    PreviewRequestInput:
      type: object
      properties:
        ruleId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        rule:
          $ref: "#/components/schemas/RuleInput"
          description: "An unsaved rule, as its admin route takes it"
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        productId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        qty:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
          default: 1
          x-aliases:
          - quantity
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        accountType:
          type: string
          enum:
          - retail
          - wholesale
          default: retail
        at:
          type: string
          description: The instant to price at; by default now
          examples:
          - 2026-06-10T09:00:00Z
    Price:
      type: object
      properties:
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        amount:
          type: number
          examples:
          - 20
        wholesaleAmount:
          type:
          - number
          - "null"
        floorAmount:
          type:
          - number
          - "null"
          description: No promotion takes a unit below it
      required:
      - currency
      - amount
      - wholesaleAmount
      - floorAmount
    PriceInput:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        amount:
          type: number
          examples:
          - 20
        wholesaleAmount:
          type: number
        floorAmount:
          type: number
          description: No promotion takes a unit below it
      required:
      - amount
    PricedItem:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        productId:
          type: string
          examples:
          - mug
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        originalPrice:
          type: number
          examples:
          - 200
        originalPriceMinor:
          type: integer
          examples:
          - 20000
        finalPrice:
          type: number
        finalPriceMinor:
          type: integer
        discount:
          type: number
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        discountPercentage:
          type: number
        badge:
          type:
          - string
          - "null"
          examples:
          - -15%
        giftSku:
          type:
          - string
          - "null"
          examples:
          - MUG-BLUE
        appliedPromotion:
          anyOf:
          - $ref: "#/components/schemas/AppliedRule"
          - type: "null"
        lowestPrice30d:
          type:
          - number
          - "null"
          description: The lowest public price for this type of account in the 30
            days before the present reduction
        lowestPrice30dMinor:
          type:
          - integer
          - "null"
        reductionPercentage:
          type: number
          description: "How far finalPrice is below lowestPrice30d, rounded down;\
            \ 0 where it is not"
        quantity:
          type: integer
          examples:
          - 2
        lineTotal:
          type: number
          examples:
          - 200
        lineTotalMinor:
          type: integer
          examples:
          - 20000
        deals:
          type: array
          items:
            $ref: "#/components/schemas/DealName"
      required:
      - variantId
      - productId
      - currency
      - originalPrice
      - originalPriceMinor
      - finalPrice
      - finalPriceMinor
      - discount
      - discountMinor
      - discountPercentage
      - badge
      - giftSku
      - appliedPromotion
      - lowestPrice30d
      - lowestPrice30dMinor
      - reductionPercentage
      - quantity
      - lineTotal
      - lineTotalMinor
      - deals
    Product:
      type: object
      properties:
        title:
          type:
          - string
          - "null"
          examples:
          - Stoneware mug
        titleHe:
          type:
          - string
          - "null"
          examples:
          - ספל קרמיקה
        titleAr:
          type:
          - string
          - "null"
          examples:
          - كوب خزفي
        categoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        brandId:
          type:
          - string
          - "null"
          examples:
          - clayworks
        sellerId:
          type:
          - string
          - "null"
          examples:
          - demo-pottery
        vatRate:
          type:
          - number
          - "null"
          examples:
          - 0.18
        isActive:
          type: boolean
        variants:
          type: array
          items:
            $ref: "#/components/schemas/Variant"
        categoryIds:
          type: array
          items:
            type: string
          description: "Further categories, beside categoryId"
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
      required:
      - title
      - titleHe
      - titleAr
      - categoryId
      - brandId
      - sellerId
      - vatRate
      - isActive
      - variants
      - categoryIds
      - attributes
    ProductInput:
      type: object
      properties:
        title:
          type: string
          maxLength: 500
          examples:
          - Stoneware mug
        titleHe:
          type: string
          maxLength: 500
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          maxLength: 500
          examples:
          - كوب خزفي
        categoryId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - kitchen
        brandId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - clayworks
        sellerId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - demo-pottery
        vatRate:
          type: number
          examples:
          - 0.18
        isActive:
          type: boolean
          default: true
        variants:
          type: array
          items:
            $ref: "#/components/schemas/VariantInput"
          minItems: 1
          maxItems: 2048
        categoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 250
          description: "Further categories, beside categoryId"
          default: []
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
      required:
      - variants
    ProductPatch:
      type: object
      properties:
        title:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - Stoneware mug
        titleHe:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - ספל קרמיקה
        titleAr:
          type:
          - string
          - "null"
          maxLength: 500
          examples:
          - كوب خزفي
        categoryId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - kitchen
        brandId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - clayworks
        sellerId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
          examples:
          - demo-pottery
        vatRate:
          type:
          - number
          - "null"
          examples:
          - 0.18
        isActive:
          type:
          - boolean
          - "null"
        variants:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/VariantInput"
          minItems: 1
          maxItems: 2048
        categoryIds:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 250
          description: "Further categories, beside categoryId"
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
    ProductResource:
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
        title:
          type:
          - string
          - "null"
          examples:
          - Stoneware mug
        titleHe:
          type:
          - string
          - "null"
          examples:
          - ספל קרמיקה
        titleAr:
          type:
          - string
          - "null"
          examples:
          - كوب خزفي
        categoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        brandId:
          type:
          - string
          - "null"
          examples:
          - clayworks
        sellerId:
          type:
          - string
          - "null"
          examples:
          - demo-pottery
        vatRate:
          type:
          - number
          - "null"
          examples:
          - 0.18
        isActive:
          type: boolean
        variants:
          type: array
          items:
            $ref: "#/components/schemas/Variant"
        categoryIds:
          type: array
          items:
            type: string
          description: "Further categories, beside categoryId"
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - title
      - titleHe
      - titleAr
      - categoryId
      - brandId
      - sellerId
      - vatRate
      - isActive
      - variants
      - categoryIds
      - attributes
    PromotionCost:
      type: object
      properties:
        id:
          type: string
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        orders:
          type: integer
          description: "Confirmed, and neither cancelled nor wholly refunded"
        discount:
          type: number
          description: Waived shipping included
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        revenue:
          type: number
          description: The orders' whole totals
        revenueMinor:
          type: integer
        gifts:
          type: array
          items:
            $ref: "#/components/schemas/GivenGift"
          description: "All that went with its orders, whichever promotion gave them.\
            \ A refund brings no gift back, so wholly refunded orders count here"
      required:
      - id
      - currency
      - orders
      - discount
      - discountMinor
      - revenue
      - revenueMinor
      - gifts
    PromotionFigures:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        orders:
          type: integer
          description: "Confirmed, and neither cancelled nor wholly refunded"
        discount:
          type: number
          description: Waived shipping included
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        revenue:
          type: number
          description: "The orders' whole totals, with VAT and shipping"
        revenueMinor:
          type: integer
        days:
          type: array
          items:
            $ref: "#/components/schemas/DayFigures"
      required:
      - kind
      - id
      - name
      - orders
      - discount
      - discountMinor
      - revenue
      - revenueMinor
      - days
    PromotionsReport:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        from:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        to:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        totals:
          $ref: "#/components/schemas/Figures"
          description: "Of all the shop's orders, with a promotion or without"
        days:
          type: array
          items:
            $ref: "#/components/schemas/DayFigures"
          description: The same by day; a day without orders is left out
        promotions:
          type: array
          items:
            $ref: "#/components/schemas/PromotionFigures"
          description: The largest discount first
      required:
      - currency
      - from
      - to
      - totals
      - days
      - promotions
    PublicBanner:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
          examples:
          - Stoneware mug
        titleHe:
          type: string
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          examples:
          - كوب خزفي
        imageUrl:
          type:
          - string
          - "null"
        linkUrl:
          type:
          - string
          - "null"
        ruleId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        campaignId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        offerId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type:
          - string
          - "null"
          examples:
          - SAVE15
      required:
      - id
      - title
      - titleHe
      - titleAr
      - imageUrl
      - linkUrl
      - ruleId
      - campaignId
      - offerId
      - couponCode
    PublicCategory:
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
        parentId:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - nameHe
      - nameAr
      - parentId
    PublicProduct:
      type: object
      properties:
        id:
          type: string
        title:
          type: string
          examples:
          - Stoneware mug
        titleHe:
          type: string
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          examples:
          - كوب خزفي
        categoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        brandId:
          type:
          - string
          - "null"
          examples:
          - clayworks
        sellerId:
          type:
          - string
          - "null"
          examples:
          - demo-pottery
        vatRate:
          type:
          - number
          - "null"
          examples:
          - 0.18
        isActive:
          type: boolean
        variants:
          type: array
          items:
            $ref: "#/components/schemas/Variant"
        categoryIds:
          type: array
          items:
            type: string
      required:
      - id
      - title
      - titleHe
      - titleAr
      - categoryId
      - brandId
      - sellerId
      - vatRate
      - isActive
      - variants
      - categoryIds
    QuantityInput:
      type: object
      properties:
        quantity:
          type: integer
          minimum: 0
          maximum: 1000000
          description: 0 removes the line
          examples:
          - 2
          x-aliases:
          - qty
      required:
      - quantity
    QuoteRequestInput:
      type: object
      properties:
        shippingMode:
          type: string
          enum:
          - DELIVERY
          - PICKUP_POINT
          - STORE_PICKUP
        deliveryAreaId:
          type: string
          maxLength: 100
          description: Required for DELIVERY
          examples:
          - 6a291a10c4e1f2337b5d90a1
        address:
          $ref: "#/components/schemas/AddressInput"
        pickupPointId:
          type: string
          maxLength: 100
          description: Required for PICKUP_POINT
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
          description: Priced in place of the stored cart
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        points:
          type: integer
          minimum: 0
          description: How many loyalty points to pay with
          examples:
          - 200
        expectedTotalMinor:
          type: integer
          minimum: 0
          description: A checkout is refused if the total is another
        expectedAmountDueMinor:
          type: integer
          minimum: 0
          description: A checkout is refused if what is left to pay after points and
            gift cards is another
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
          description: Up to the setting maxCodes; couponCode is put first
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
          description: "For promotions that go by it. At a checkout, the route says\
            \ it"
        giftCards:
          type: array
          items:
            type: string
          maxItems: 5
          description: "Codes of gift cards, which pay after points, in this order"
        useCredit:
          type: boolean
          description: Spends the customer's store credit before any gift card
      required:
      - shippingMode
    QuoteView:
      type: object
      properties:
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        subtotal:
          type: number
          description: "Unit price × quantity over all lines, after price rules"
          examples:
          - 200
        subtotalMinor:
          type: integer
          examples:
          - 20000
        discounts:
          type: object
          properties:
            campaign:
              type: object
              properties:
                amount:
                  type: number
              required:
              - amount
            coupon:
              type: object
              properties:
                code:
                  type:
                  - string
                  - "null"
                amount:
                  type: number
              required:
              - code
              - amount
            offer:
              type: object
              properties:
                amount:
                  type: number
              required:
              - amount
          required:
          - campaign
          - coupon
          - offer
        discountsMinor:
          type: object
          properties:
            campaign:
              type: object
              properties:
                amount:
                  type: integer
              required:
              - amount
            coupon:
              type: object
              properties:
                code:
                  type:
                  - string
                  - "null"
                amount:
                  type: integer
              required:
              - code
              - amount
            offer:
              type: object
              properties:
                amount:
                  type: integer
              required:
              - amount
          required:
          - campaign
          - coupon
          - offer
        shippingFee:
          type: number
          description: "The listed fee, less what offers waived"
          examples:
          - 25
        shippingFeeMinor:
          type: integer
          examples:
          - 2500
        shippingTotal:
          type: number
          description: The fee with any VAT on top
          examples:
          - 25
        shippingTotalMinor:
          type: integer
          examples:
          - 2500
        vatRate:
          type: number
          description: "The shop's where a line bears it, and otherwise that of the\
            \ lines that come to the most"
          examples:
          - 0.18
        vatIncludedInPrices:
          type: boolean
        vatAmount:
          type: number
          examples:
          - 22.17
        vatAmountMinor:
          type: integer
          examples:
          - 2217
        totalBeforeVat:
          type: number
          examples:
          - 123.18
        totalBeforeVatMinor:
          type: integer
          examples:
          - 12318
        totalAfterVat:
          type: number
          examples:
          - 145.35
        totalAfterVatMinor:
          type: integer
          examples:
          - 14535
        total:
          type: number
          examples:
          - 145.35
        totalMinor:
          type: integer
          examples:
          - 14535
        points:
          anyOf:
          - $ref: "#/components/schemas/PointsView"
          - type: "null"
          description: "Null while the loyalty service is down, and in a simulation"
        amountDue:
          type: number
          description: The total less what points and gift cards pay
          examples:
          - 145.35
        amountDueMinor:
          type: integer
          examples:
          - 14535
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemView"
        gifts:
          type: array
          items:
            $ref: "#/components/schemas/GiftView"
        meta:
          $ref: "#/components/schemas/MetaView"
        giftCards:
          type: array
          items:
            $ref: "#/components/schemas/GiftCardView"
          description: "Store credit first, and then the cards as they were sent"
        giftCardsValue:
          type: number
        giftCardsValueMinor:
          type: integer
        challenges:
          type: array
          items:
            $ref: "#/components/schemas/ChallengeStepView"
          description: What the cart would add to each of the customer's challenges
      required:
      - currency
      - subtotal
      - subtotalMinor
      - discounts
      - discountsMinor
      - shippingFee
      - shippingFeeMinor
      - shippingTotal
      - shippingTotalMinor
      - vatRate
      - vatIncludedInPrices
      - vatAmount
      - vatAmountMinor
      - totalBeforeVat
      - totalBeforeVatMinor
      - totalAfterVat
      - totalAfterVatMinor
      - total
      - totalMinor
      - points
      - amountDue
      - amountDueMinor
      - items
      - gifts
      - meta
      - giftCards
      - giftCardsValue
      - giftCardsValueMinor
      - challenges
    RefundReferenceInput:
      type: object
      properties:
        orderId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        refundId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
      required:
      - orderId
      - refundId
    RefundRequestInput:
      type: object
      properties:
        orderId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
        shipping:
          type: boolean
        amount:
          type: number
          description: In the order's currency
          examples:
          - 20
        dryRun:
          type: boolean
          description: "Work the refund out, and change nothing"
          default: false
        toCredit:
          type: boolean
          description: What would be cash becomes store credit
        expectedRefundedMinor:
          type: integer
          description: The order's refunded.amountMinor when it was read. After another
            refund the answer is a 409
      required:
      - orderId
    RefundView:
      type: object
      properties:
        id:
          type:
          - string
          - "null"
          description: Null in a dry run
        orderId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        amount:
          type: number
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
        vatAmount:
          type: number
          examples:
          - 22.17
        vatAmountMinor:
          type: integer
          examples:
          - 2217
        cash:
          type: number
          description: "What Stripe sends back, or what the shop pays out or does\
            \ not collect"
        cashMinor:
          type: integer
        points:
          type: integer
          examples:
          - 200
        status:
          type: string
          enum:
          - PENDING
          - DONE
          - FAILED
        failureReason:
          type:
          - string
          - "null"
          description: "Stripe's reason, where the status is FAILED"
        dryRun:
          type: boolean
        giftCards:
          type: number
          description: Back to the cards that paid
        giftCardsMinor:
          type: integer
        credit:
          type: number
          description: Store credit in place of cash
        creditMinor:
          type: integer
        closedCards:
          type: array
          items:
            $ref: "#/components/schemas/ClosedCard"
          description: "In a dry run, the blocked or ended cards that it would pay\
            \ to. Absent where the loyalty service did not answer"
      required:
      - id
      - orderId
      - createdAt
      - amount
      - amountMinor
      - vatAmount
      - vatAmountMinor
      - cash
      - cashMinor
      - points
      - status
      - failureReason
      - dryRun
      - giftCards
      - giftCardsMinor
      - credit
      - creditMinor
    RefundedView:
      type: object
      properties:
        amount:
          type: number
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
        vatAmount:
          type: number
          examples:
          - 22.17
        vatAmountMinor:
          type: integer
          examples:
          - 2217
        cash:
          type: number
        cashMinor:
          type: integer
        points:
          type: integer
          examples:
          - 200
        shipping:
          type: boolean
          description: Whether shipping was returned
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReturnedItem"
        giftCards:
          type: number
        giftCardsMinor:
          type: integer
        credit:
          type: number
        creditMinor:
          type: integer
      required:
      - amount
      - amountMinor
      - vatAmount
      - vatAmountMinor
      - cash
      - cashMinor
      - points
      - shipping
      - items
      - giftCards
      - giftCardsMinor
      - credit
      - creditMinor
    ReplacedOrder:
      type: object
      properties:
        id:
          type: string
        number:
          type: string
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
      required:
      - id
      - number
      - paymentMethod
    Republished:
      type: object
      properties:
        published:
          type: integer
        next:
          type:
          - string
          - "null"
          description: "The cursor that goes on with the range, or null at its end"
      required:
      - published
      - next
    Requeued:
      type: object
      properties:
        events:
          type: integer
          description: How many events are sent again
      required:
      - events
    ReturnedItem:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        quantity:
          type: integer
          examples:
          - 2
        id:
          type: string
          description: "The line's own, in an order from the shop's server"
      required:
      - variantId
      - quantity
    ReturnedLineInput:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 255
        quantity:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
      required:
      - id
      - quantity
    RotationInput:
      type: object
      properties:
        expectedSecretVersion:
          type: integer
          description: The secretVersion that was read. A stale one gets a 409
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
    RuleInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        active:
          type: boolean
          default: true
        priority:
          type: integer
          default: 0
        conditions:
          $ref: "#/components/schemas/ConditionsInput"
          default: {}
        effects:
          $ref: "#/components/schemas/EffectsInput"
        maxUses:
          type: integer
          minimum: 1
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
        schedule:
          $ref: "#/components/schemas/ScheduleInput"
        when:
          $ref: "#/components/schemas/ExpressionInput"
        target:
          $ref: "#/components/schemas/ExpressionInput"
        group:
          type: string
          minLength: 1
          maxLength: 255
        limits:
          type: array
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
          default: []
        generatedName:
          $ref: "#/components/schemas/GeneratedNameInput"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - effects
    Saved:
      type: object
      properties:
        count:
          type: integer
      required:
      - count
    ScheduleInput:
      type: object
      properties:
        days:
          type: array
          items:
            type: string
            enum:
            - MON
            - TUE
            - WED
            - THU
            - FRI
            - SAT
            - SUN
          minItems: 1
          maxItems: 7
          default:
          - MON
          - TUE
          - WED
          - THU
          - FRI
          - SAT
          - SUN
        from:
          type: string
          pattern: ^\d\d:\d\d$
          default: 00:00
        to:
          type: string
          pattern: ^\d\d:\d\d$
          default: 00:00
    Segment:
      type: object
      properties:
        name:
          type: string
          examples:
          - Kitchen week
      required:
      - name
    SessionState:
      type: object
      properties:
        ended:
          type: boolean
      required:
      - ended
    Shares:
      type: object
      properties:
        campaign:
          type: number
        coupon:
          type: number
        offer:
          type: number
      required:
      - campaign
      - coupon
      - offer
    ShippingOption:
      type: object
      properties:
        name:
          type: string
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
        fee:
          type: number
          examples:
          - 25
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          description: The only currency that it is offered in; by default the shop's
          examples:
          - ILS
        isActive:
          type: boolean
      required:
      - name
      - nameHe
      - nameAr
      - fee
      - currency
      - isActive
    ShippingOptionInput:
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
        fee:
          type: number
          examples:
          - 25
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          description: The only currency that it is offered in; by default the shop's
          examples:
          - ILS
        isActive:
          type: boolean
          default: true
      required:
      - name
      - fee
    ShippingOptionPatch:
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
        fee:
          type:
          - number
          - "null"
          examples:
          - 25
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          description: The only currency that it is offered in; by default the shop's
          examples:
          - ILS
        isActive:
          type:
          - boolean
          - "null"
    ShippingOptionResource:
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
          type: string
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
        fee:
          type: number
          examples:
          - 25
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          description: The only currency that it is offered in; by default the shop's
          examples:
          - ILS
        isActive:
          type: boolean
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - nameHe
      - nameAr
      - fee
      - currency
      - isActive
    ShippingView:
      type: object
      properties:
        mode:
          type: string
          enum:
          - DELIVERY
          - PICKUP_POINT
          - STORE_PICKUP
        deliveryAreaId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        pickupPointId:
          type:
          - string
          - "null"
          examples:
          - 6a291a10c4e1f2337b5d90a1
        name:
          type:
          - string
          - "null"
          description: Of the area or the pickup point
          examples:
          - Kitchen week
        address:
          anyOf:
          - $ref: "#/components/schemas/Address"
          - type: "null"
          description: "Null for a pickup, and once erased"
        fee:
          type: number
          examples:
          - 25
        feeMinor:
          type: integer
          examples:
          - 2500
      required:
      - mode
      - deliveryAreaId
      - pickupPointId
      - name
      - address
      - fee
      - feeMinor
    ShopCartInput:
      type: object
      properties:
        lines:
          type: array
          items:
            $ref: "#/components/schemas/ShopLineInput"
          maxItems: 2000
        customer:
          $ref: "#/components/schemas/StatedCustomerInput"
          default: {}
        shipping:
          $ref: "#/components/schemas/ShopShippingInput"
        tax:
          type: string
          enum:
          - included
          - added
          - none
          description: By default as the settings say
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
        points:
          type: integer
          minimum: 0
          examples:
          - 200
          default: 0
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
        channel:
          type: string
          maxLength: 255
        storeId:
          type: string
          maxLength: 255
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          default: {}
        manualDiscount:
          $ref: "#/components/schemas/StaffDiscountInput"
        shopperKey:
          type: string
          minLength: 1
          maxLength: 255
          description: Such as the shopper's address. Unknown codes are counted against
            it. Guests without one share a count
        giftCards:
          type: array
          items:
            type: string
          maxItems: 5
        useCredit:
          type: boolean
        replaces:
          type: string
          minLength: 1
          maxLength: 100
          description: The id of the unpaid order that this cart would replace. What
            it holds counts as free
      required:
      - lines
    ShopLineInput:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 255
        quantity:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          description: By default the id
          examples:
          - mug-blue
        unitPrice:
          type: number
          examples:
          - 100
        productId:
          type: string
          minLength: 1
          maxLength: 255
          description: By default the variantId
          examples:
          - mug
        sku:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - MUG-BLUE
        title:
          type: string
          maxLength: 500
          examples:
          - Stoneware mug
        categoryIds:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 250
          description: Their stored ancestors count too
        brandId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - clayworks
        sellerId:
          type: string
          minLength: 1
          maxLength: 100
          examples:
          - demo-pottery
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        floorPrice:
          type: number
        vatRate:
          type: number
          description: A fraction; by default the shop's
          examples:
          - 0.18
      required:
      - id
      - quantity
    ShopOrderInput:
      type: object
      properties:
        lines:
          type: array
          items:
            $ref: "#/components/schemas/ShopLineInput"
          maxItems: 2000
        customer:
          $ref: "#/components/schemas/StatedCustomerInput"
          default: {}
        shipping:
          $ref: "#/components/schemas/ShopShippingInput"
        tax:
          type: string
          enum:
          - included
          - added
          - none
          description: By default as the settings say
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
        points:
          type: integer
          minimum: 0
          examples:
          - 200
          default: 0
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
        channel:
          type: string
          maxLength: 255
        storeId:
          type: string
          maxLength: 255
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          default: {}
        manualDiscount:
          $ref: "#/components/schemas/StaffDiscountInput"
        shopperKey:
          type: string
          minLength: 1
          maxLength: 255
        confirmed:
          type: boolean
          description: It is paid already
          default: false
        expectedTotalMinor:
          type: integer
          minimum: 0
        expectedAmountDueMinor:
          type: integer
          minimum: 0
        replaces:
          type: string
          minLength: 1
          maxLength: 100
          description: The id of the unpaid or cancelled order that has this number
            now
        placedAt:
          type: string
          description: "For a till that was offline: up to 90 days ago"
          examples:
          - 2026-06-10T09:00:00Z
        giftCards:
          type: array
          items:
            type: string
          maxItems: 5
        useCredit:
          type: boolean
      required:
      - lines
    ShopRefundInput:
      type: object
      properties:
        refundId:
          type: string
          minLength: 1
          maxLength: 255
          description: The shop's own. A repeat does nothing
          examples:
          - 6a291a10c4e1f2337b5d90a1
        lines:
          type: array
          items:
            $ref: "#/components/schemas/ReturnedLineInput"
          maxItems: 2000
        shipping:
          type: boolean
        amount:
          type: number
          description: In the order's currency
          examples:
          - 20
        dryRun:
          type: boolean
          description: "Work the refund out, and change nothing"
          default: false
        toCredit:
          type: boolean
          description: What would be cash becomes store credit
          default: false
      required:
      - refundId
    ShopSettings:
      type: object
      properties:
        vatRate:
          type: number
          description: "A fraction: 0.18 is 18%"
          examples:
          - 0.18
        vatIncludedInPrices:
          type: boolean
        ruleSelection:
          type: string
          enum:
          - saving
          - priority
          description: What is compared first among the price rules that match a line
        holdTtl:
          type: string
          format: duration
          description: How long an unpaid order keeps its holds
        publicWholesalePrices:
          type: boolean
          description: "When false, only wholesale tokens are shown wholesale prices"
        paymentMethods:
          type: array
          items:
            type: string
            enum:
            - cod
            - stripe
            - external
          description: The checkout routes that take orders. cod and external take
            promotions before any money has come
        shippingModes:
          type: array
          items:
            type: string
            enum:
            - DELIVERY
            - PICKUP_POINT
            - STORE_PICKUP
        maxOpenOrders:
          type: integer
          description: How many unpaid orders a customer may have
        maxUndeliveredCodOrders:
          type:
          - integer
          - "null"
          description: How many cash-on-delivery orders a customer may have on their
            way
        maxCodAmount:
          type:
          - number
          - "null"
          description: "The most that may be due on delivery, in the shop's currency,\
            \ which is then the only one for it"
        maxGiftQuantity:
          type:
          - integer
          - "null"
          description: The most units of any one gift that an order gets
        maxCodes:
          type: integer
          description: How many codes one cart may have
        weekStartsOn:
          type: string
          enum:
          - MON
          - TUE
          - WED
          - THU
          - FRI
          - SAT
          - SUN
          description: For limits that count by the week
        transferInstructions:
          type:
          - string
          - "null"
          description: "Where to pay for an order by external, such as a bank account"
        transferInstructionsHe:
          type:
          - string
          - "null"
        transferInstructionsAr:
          type:
          - string
          - "null"
        transferDays:
          type:
          - integer
          - "null"
          description: "How many days an order by external waits. Null means 3 where\
            \ there are instructions, and otherwise holdTtl"
      required:
      - vatRate
      - vatIncludedInPrices
      - ruleSelection
      - holdTtl
      - publicWholesalePrices
      - paymentMethods
      - shippingModes
      - maxOpenOrders
      - maxUndeliveredCodOrders
      - maxCodAmount
      - maxGiftQuantity
      - maxCodes
      - weekStartsOn
      - transferInstructions
      - transferInstructionsHe
      - transferInstructionsAr
      - transferDays
    ShopSettingsPatch:
      type: object
      properties:
        vatRate:
          type:
          - number
          - "null"
          description: "A fraction: 0.18 is 18%"
          examples:
          - 0.18
        vatIncludedInPrices:
          type:
          - boolean
          - "null"
        ruleSelection:
          anyOf:
          - type: string
            enum:
            - saving
            - priority
            description: What is compared first among the price rules that match a
              line
          - type: "null"
        holdTtl:
          type:
          - string
          - "null"
          format: duration
          description: How long an unpaid order keeps its holds
        publicWholesalePrices:
          type:
          - boolean
          - "null"
          description: "When false, only wholesale tokens are shown wholesale prices"
        paymentMethods:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - cod
            - stripe
            - external
          minItems: 1
          maxItems: 3
          description: The checkout routes that take orders. cod and external take
            promotions before any money has come
        shippingModes:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - DELIVERY
            - PICKUP_POINT
            - STORE_PICKUP
          minItems: 1
          maxItems: 3
        maxOpenOrders:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000
          description: How many unpaid orders a customer may have
        maxUndeliveredCodOrders:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000
          description: How many cash-on-delivery orders a customer may have on their
            way
        maxCodAmount:
          type:
          - number
          - "null"
          description: "The most that may be due on delivery, in the shop's currency,\
            \ which is then the only one for it"
        maxGiftQuantity:
          type:
          - integer
          - "null"
          minimum: 1
          description: The most units of any one gift that an order gets
        maxCodes:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 10
          description: How many codes one cart may have
        weekStartsOn:
          anyOf:
          - type: string
            enum:
            - MON
            - TUE
            - WED
            - THU
            - FRI
            - SAT
            - SUN
            description: For limits that count by the week
          - type: "null"
        transferInstructions:
          type:
          - string
          - "null"
          maxLength: 1000
          description: "Where to pay for an order by external, such as a bank account"
        transferInstructionsHe:
          type:
          - string
          - "null"
          maxLength: 1000
        transferInstructionsAr:
          type:
          - string
          - "null"
          maxLength: 1000
        transferDays:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 60
          description: "How many days an order by external waits. Null means 3 where\
            \ there are instructions, and otherwise holdTtl"
    ShopSettingsResource:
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
        vatRate:
          type: number
          description: "A fraction: 0.18 is 18%"
          examples:
          - 0.18
        vatIncludedInPrices:
          type: boolean
        ruleSelection:
          type: string
          enum:
          - saving
          - priority
          description: What is compared first among the price rules that match a line
        holdTtl:
          type: string
          format: duration
          description: How long an unpaid order keeps its holds
        publicWholesalePrices:
          type: boolean
          description: "When false, only wholesale tokens are shown wholesale prices"
        paymentMethods:
          type: array
          items:
            type: string
            enum:
            - cod
            - stripe
            - external
          description: The checkout routes that take orders. cod and external take
            promotions before any money has come
        shippingModes:
          type: array
          items:
            type: string
            enum:
            - DELIVERY
            - PICKUP_POINT
            - STORE_PICKUP
        maxOpenOrders:
          type: integer
          description: How many unpaid orders a customer may have
        maxUndeliveredCodOrders:
          type:
          - integer
          - "null"
          description: How many cash-on-delivery orders a customer may have on their
            way
        maxCodAmount:
          type:
          - number
          - "null"
          description: "The most that may be due on delivery, in the shop's currency,\
            \ which is then the only one for it"
        maxGiftQuantity:
          type:
          - integer
          - "null"
          description: The most units of any one gift that an order gets
        maxCodes:
          type: integer
          description: How many codes one cart may have
        weekStartsOn:
          type: string
          enum:
          - MON
          - TUE
          - WED
          - THU
          - FRI
          - SAT
          - SUN
          description: For limits that count by the week
        transferInstructions:
          type:
          - string
          - "null"
          description: "Where to pay for an order by external, such as a bank account"
        transferInstructionsHe:
          type:
          - string
          - "null"
        transferInstructionsAr:
          type:
          - string
          - "null"
        transferDays:
          type:
          - integer
          - "null"
          description: "How many days an order by external waits. Null means 3 where\
            \ there are instructions, and otherwise holdTtl"
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        timeZone:
          type: string
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - vatRate
      - vatIncludedInPrices
      - ruleSelection
      - holdTtl
      - publicWholesalePrices
      - paymentMethods
      - shippingModes
      - maxOpenOrders
      - maxUndeliveredCodOrders
      - maxCodAmount
      - maxGiftQuantity
      - maxCodes
      - weekStartsOn
      - transferInstructions
      - transferInstructionsHe
      - transferInstructionsAr
      - transferDays
      - currency
      - timeZone
    ShopShippingInput:
      type: object
      properties:
        fee:
          type: number
          examples:
          - 25
        vatRate:
          type: number
          description: A fraction; by default the shop's
          examples:
          - 0.18
        mode:
          type: string
          maxLength: 100
          description: "Any text, for conditions on order.shippingMode"
        city:
          type: string
          maxLength: 200
        country:
          type: string
          maxLength: 200
      required:
      - fee
    SimulationRequestInput:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ItemInput"
          maxItems: 2000
        shippingMode:
          type: string
          enum:
          - DELIVERY
          - PICKUP_POINT
          - STORE_PICKUP
          default: STORE_PICKUP
        deliveryAreaId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        address:
          $ref: "#/components/schemas/AddressInput"
          description: "Only conditions on its city and country read it, so a simulation\
            \ may leave it out"
        pickupPointId:
          type: string
          maxLength: 100
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        declineGifts:
          type:
          - boolean
          - string
          enum:
          - false
          - true
          - unavailable
          default: false
        points:
          type: integer
          minimum: 0
          description: "Accepted and ignored: points pay for an order, and change\
            \ no price"
          examples:
          - 200
        at:
          type: string
          description: The instant to price at; by default now
          examples:
          - 2026-06-10T09:00:00Z
        accountType:
          type: string
          enum:
          - retail
          - wholesale
          default: retail
        customerId:
          type: string
          maxLength: 255
          description: Whose limits and personal coupons count
          examples:
          - demo-customer
        drafts:
          $ref: "#/components/schemas/DraftBodiesInput"
          default: {}
        explainIds:
          type: array
          items:
            type: string
          maxItems: 1000
          description: Promotions to explain even though they target nothing in the
            cart
          default: []
        couponCodes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 100
        paymentMethod:
          type: string
          enum:
          - cod
          - stripe
          - external
        customer:
          $ref: "#/components/schemas/StatedCustomerInput"
          default: {}
        channel:
          type: string
          maxLength: 255
        storeId:
          type: string
          maxLength: 255
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          description: The order's
          default: {}
        tier:
          type: string
          minLength: 1
          maxLength: 100
          description: Stands in for the customer's loyalty tier
        referred:
          type: boolean
          description: Stands in for whether the customer was referred
      required:
      - items
    Skipped:
      type: object
      properties:
        reason:
          type: string
          enum:
          - return
          - quantity_not_positive
          - negative_price
          - fraction_of_minor_unit
          - unreadable
          - too_large
          - outside_range
          - other_currency
          - cancelled
        message:
          type: string
        orders:
          type: integer
          description: Left out whole
        rows:
          type: integer
        examples:
          type: array
          items:
            type: string
      required:
      - reason
      - message
      - orders
      - rows
      - examples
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
    StaffDiscountInput:
      type: object
      properties:
        percentOff:
          type: number
          examples:
          - 15
        amountOff:
          type: number
        reason:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - reason
    StatedCustomerInput:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 255
        accountType:
          type: string
          enum:
          - retail
          - wholesale
        segments:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 200
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
        birthday:
          type: string
          format: date
        orderCount:
          type: integer
          minimum: 0
        spend:
          type: number
        lastOrderAt:
          type: string
          description: "With an offset, or on the shop's clock without one. A bare\
            \ date is the start of that day."
          examples:
          - 2026-06-10T09:00:00Z
    StoredCartEntry:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        quantity:
          type: integer
          examples:
          - 2
      required:
      - variantId
      - quantity
    TierInput:
      type: object
      properties:
        minSpend:
          type: number
        minUnits:
          type: integer
          minimum: 1
        value:
          type: number
      required:
      - value
    UnitHintView:
      type: object
      properties:
        kind:
          type: string
          enum:
          - rule
          - campaign
          - coupon
          - offer
          - gift
        id:
          type: string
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
        missingUnits:
          type: integer
      required:
      - kind
      - id
      - name
      - nameHe
      - nameAr
      - missingUnits
    Units:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        bought:
          type: integer
        rewarded:
          type: integer
        id:
          type: string
          description: "The line's own, on the integration's routes"
      required:
      - variantId
      - bought
      - rewarded
    Variant:
      type: object
      properties:
        id:
          type: string
        sku:
          type:
          - string
          - "null"
          examples:
          - MUG-BLUE
        prices:
          type: array
          items:
            $ref: "#/components/schemas/Price"
        attributes:
          type:
          - object
          - "null"
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          description: They win over the product's
        title:
          type:
          - string
          - "null"
          description: What tells it from the product's others
          examples:
          - Stoneware mug
        externalId:
          type: string
          description: "Its number in the system whose files are imported, by which\
            \ the next import finds it"
      required:
      - id
      - sku
      - prices
      - attributes
      - title
    VariantInput:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 255
        sku:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - MUG-BLUE
        prices:
          type: array
          items:
            $ref: "#/components/schemas/PriceInput"
          default: []
        attributes:
          type: object
          additionalProperties:
            anyOf:
            - type: string
            - type: number
            - type: boolean
            - type: array
              items:
                type: string
          description: They win over the product's
        title:
          type: string
          maxLength: 500
          description: What tells it from the product's others
          examples:
          - Stoneware mug
        externalId:
          type: string
          minLength: 1
          maxLength: 255
          description: "Its number in the system whose files are imported, by which\
            \ the next import finds it"
      required:
      - id
    VariantPrice:
      type: object
      properties:
        variantId:
          type: string
          examples:
          - mug-blue
        productId:
          type: string
          examples:
          - mug
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        originalPrice:
          type: number
          examples:
          - 200
        originalPriceMinor:
          type: integer
          examples:
          - 20000
        finalPrice:
          type: number
        finalPriceMinor:
          type: integer
        discount:
          type: number
          examples:
          - 20
        discountMinor:
          type: integer
          examples:
          - 2000
        discountPercentage:
          type: number
        badge:
          type:
          - string
          - "null"
          examples:
          - -15%
        giftSku:
          type:
          - string
          - "null"
          examples:
          - MUG-BLUE
        appliedPromotion:
          anyOf:
          - $ref: "#/components/schemas/AppliedRule"
          - type: "null"
        lowestPrice30d:
          type:
          - number
          - "null"
          description: The lowest public price for this type of account in the 30
            days before the present reduction
        lowestPrice30dMinor:
          type:
          - integer
          - "null"
        reductionPercentage:
          type: number
          description: "How far finalPrice is below lowestPrice30d, rounded down;\
            \ 0 where it is not"
        coupon:
          $ref: "#/components/schemas/CodeCheck"
        deals:
          type: array
          items:
            $ref: "#/components/schemas/DealName"
      required:
      - variantId
      - productId
      - currency
      - originalPrice
      - originalPriceMinor
      - finalPrice
      - finalPriceMinor
      - discount
      - discountMinor
      - discountPercentage
      - badge
      - giftSku
      - appliedPromotion
      - lowestPrice30d
      - lowestPrice30dMinor
      - reductionPercentage
      - deals
    Ware:
      type: object
      properties:
        type:
          type: string
          enum:
          - PRODUCT
          - CATEGORY
          - GIFT
          - GIFT_SKU
        id:
          type: string
        variantId:
          type:
          - string
          - "null"
          description: Of a GIFT
          examples:
          - mug-blue
      required:
      - type
      - id
      - variantId
    WareInput:
      type: object
      properties:
        type:
          type: string
          enum:
          - PRODUCT
          - CATEGORY
          - GIFT
          - GIFT_SKU
        id:
          type: string
          maxLength: 1000
        variantId:
          type: string
          maxLength: 1000
          description: Of a GIFT
          examples:
          - mug-blue
      required:
      - type
      - id
    WaresInput:
      type: object
      properties:
        goods:
          type: array
          items:
            $ref: "#/components/schemas/WareInput"
          maxItems: 1000
      required:
      - goods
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
    Webhook:
      type: object
      properties:
        url:
          type: string
        events:
          type: array
          items:
            type: string
          description: "Types of event, or their beginnings, such as dev.mizan.points."
        isActive:
          type: boolean
      required:
      - url
      - events
      - isActive
    WebhookInput:
      type: object
      properties:
        url:
          type: string
          minLength: 1
          maxLength: 2000
        events:
          type: array
          items:
            type: string
          minItems: 1
          maxItems: 50
          description: "Types of event, or their beginnings, such as dev.mizan.points."
        isActive:
          type: boolean
          default: true
      required:
      - url
      - events
    WebhookPatch:
      type: object
      properties:
        url:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 2000
        events:
          type:
          - array
          - "null"
          items:
            type: string
          minItems: 1
          maxItems: 50
          description: "Types of event, or their beginnings, such as dev.mizan.points."
        isActive:
          type:
          - boolean
          - "null"
    WebhookResource:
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
        url:
          type: string
        events:
          type: array
          items:
            type: string
          description: "Types of event, or their beginnings, such as dev.mizan.points."
        isActive:
          type: boolean
        secret:
          type: string
          description: Only in the answer that creates or rotates it
        failingSince:
          type:
          - string
          - "null"
          format: date-time
          description: Every attempt since then has failed
          examples:
          - 2026-06-10T09:00:00Z
        pausedUntil:
          type:
          - string
          - "null"
          format: date-time
          description: "Nothing is sent before then, after failures or a Retry-After"
          examples:
          - 2026-06-10T09:00:00Z
        secretVersion:
          type: integer
          description: Rises with each rotation of the secret
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - url
      - events
      - isActive
      - failingSince
      - pausedUntil
      - secretVersion
paths:
  /api/v1/admin/backtests:
    post:
      operationId: postAdminBacktests
      tags:
      - Simulation
      summary: "Reprice the orders of a range with and without drafts, as a job"
      description: Needs the role PROMOS_WRITE.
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
                        - $ref: "#/components/schemas/BacktestResult"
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
        - PROMOS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BacktestOptionsInput"
            example:
              from: 2026-05-01
              to: 2026-05-31
              drafts:
                campaigns:
                - type: percent
                  value: 10
  /api/v1/admin/backtests/csv:
    post:
      operationId: postAdminBacktestsCsv
      tags:
      - Simulation
      summary: "Reprice uploaded invoices with and without drafts, as a job. As multipart,\
        \ the parts are file, drafts and any parameter"
      description: Needs the role PROMOS_WRITE.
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
                        - $ref: "#/components/schemas/BacktestResult"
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
        - PROMOS_WRITE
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
          multipart/form-data:
            schema:
              type: object
              description: "The CSV as the part file, and any query parameter as a\
                \ part of its name"
              properties:
                file:
                  type: string
                  format: binary
              additionalProperties:
                type: string
      parameters:
      - in: query
        name: couponCode
        description: "With the drafts, every invoice enters this code"
        required: false
        schema:
          type: string
      - in: query
        name: drafts
        description: "The drafts, as JSON"
        required: false
        schema:
          type: string
      - in: query
        name: from
        description: Earlier rows are skipped
        required: false
        schema:
          type: string
      - in: query
        name: ignoreDates
        description: True tries the drafts without their startAt and endAt
        required: false
        schema:
          type: string
      - in: query
        name: to
        description: Later rows are skipped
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
  /api/v1/admin/backtests/{jobId}:
    get:
      operationId: getAdminBacktestsByJobId
      tags:
      - Simulation
      summary: "Follow a backtest, and read its result"
      description: Needs the role PROMOS_WRITE.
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
                        - $ref: "#/components/schemas/BacktestResult"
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
        - PROMOS_WRITE
      parameters:
      - in: path
        name: jobId
        required: true
        schema:
          type: string
  /api/v1/admin/categories:
    get:
      operationId: getAdminCategories
      tags:
      - Catalogue
      summary: List
      description: Needs the role CATALOG_WRITE.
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
                      $ref: "#/components/schemas/CategoryResource"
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
        - CATALOG_WRITE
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
  /api/v1/admin/categories/{id}:
    delete:
      operationId: deleteAdminCategoriesById
      tags:
      - Catalogue
      summary: Delete
      description: Needs the role CATALOG_WRITE.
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
          description: "CONFLICT, IN_USE"
          x-error-codes:
          - CONFLICT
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
        - CATALOG_WRITE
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
      operationId: getAdminCategoriesById
      tags:
      - Catalogue
      summary: Read
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/CategoryResource"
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
          description: "CONFLICT, IN_USE"
          x-error-codes:
          - CONFLICT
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
        - CATALOG_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminCategoriesById
      tags:
      - Catalogue
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/CategoryResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/CategoryPatch"
            example:
              parentId: home
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CategoryPatch"
            example:
              parentId: home
    put:
      operationId: putAdminCategoriesById
      tags:
      - Catalogue
      summary: Create or replace
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/CategoryResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/CategoryInput"
            example:
              name: Mugs
              parentId: kitchen
  /api/v1/admin/categories/{id}/history:
    get:
      operationId: getAdminCategoriesByIdHistory
      tags:
      - Catalogue
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role CATALOG_WRITE.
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
                          - $ref: "#/components/schemas/Category"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Category"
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
        - CATALOG_WRITE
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
  /api/v1/admin/customers:
    get:
      operationId: getAdminCustomers
      tags:
      - Customers
      summary: "List the profiles, by id"
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                      $ref: "#/components/schemas/CustomerProfileResource"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: query
        name: q
        description: "A part of the id, name, email or phone"
        required: false
        schema:
          type: string
          maxLength: 200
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
      - in: query
        name: match
        description: "The id, the email, the phone or whole words of the name. Unlike\
          \ q, it goes by an index"
        required: false
        schema:
          type: string
          maxLength: 255
  /api/v1/admin/customers/bulk:
    post:
      operationId: postAdminCustomersBulk
      tags:
      - Customers
      summary: Create or replace many profiles; one bad profile stops them all
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/CustomersSaved"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CustomerBulkInput"
            example:
              customers:
              - id: demo-customer
                name: Dana Levi
                email: dana@example.com
                birthday: 1990-04-17
                segments:
                - vip
                attributes:
                  plan: gold
  /api/v1/admin/customers/import:
    post:
      operationId: postAdminCustomersImport
      tags:
      - Customers
      summary: "Import profiles from CSV, as a job; one bad row stops it before any\
        \ write"
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/CustomersRead"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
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
  /api/v1/admin/customers/import/jobs/{jobId}:
    get:
      operationId: getAdminCustomersImportJobsByJobId
      tags:
      - Customers
      summary: Follow an import
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                        - $ref: "#/components/schemas/CustomersRead"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: path
        name: jobId
        required: true
        schema:
          type: string
  /api/v1/admin/customers/segments/names:
    get:
      operationId: getAdminCustomersSegmentsNames
      tags:
      - Customers
      summary: "Find the segments that profiles have, by name"
      description: Needs the role PROMOS_WRITE or LOYALTY_WRITE or CUSTOMERS_WRITE
        or INTEGRATION.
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
                      $ref: "#/components/schemas/Segment"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: query
        name: q
        description: A part of the name
        required: false
        schema:
          type: string
          maxLength: 200
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000
          default: 50
  /api/v1/admin/customers/{id}:
    delete:
      operationId: deleteAdminCustomersById
      tags:
      - Customers
      summary: Delete a profile; the customer's orders stay
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    get:
      operationId: getAdminCustomersById
      tags:
      - Customers
      summary: Read a profile
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/CustomerProfileResource"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminCustomersById
      tags:
      - Customers
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/CustomerProfileResource"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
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
              $ref: "#/components/schemas/CustomerProfilePatch"
            example:
              segments:
              - vip
              - staff
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CustomerProfilePatch"
            example:
              segments:
              - vip
              - staff
    put:
      operationId: putAdminCustomersById
      tags:
      - Customers
      summary: Create or replace the profile of the customer with this sub
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/CustomerProfileResource"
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
        - CUSTOMERS_WRITE
        - INTEGRATION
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
              $ref: "#/components/schemas/CustomerProfileInput"
            example:
              name: Dana Levi
              email: dana@example.com
              birthday: 1990-04-17
              segments:
              - vip
              attributes:
                plan: gold
  /api/v1/admin/customers/{id}/erase:
    post:
      operationId: postAdminCustomersByIdErase
      tags:
      - Customers
      summary: "Erase a customer from every service, and keep their orders and ledgers\
        \ under an alias"
      description: Needs the role CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/Erased"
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
          description: BALANCE_REMAINS
          x-error-codes:
          - BALANCE_REMAINS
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
        - CUSTOMERS_WRITE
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
              $ref: "#/components/schemas/ErasureRequestInput"
            example:
              forfeit: false
  /api/v1/admin/customers/{id}/known:
    get:
      operationId: getAdminCustomersByIdKnown
      tags:
      - Customers
      summary: "Tell whether the shop knows a customer's id, and nothing else of them"
      description: Needs the role PROMOS_WRITE or LOYALTY_WRITE or GIFT_CARDS_WRITE
        or ORDERS_WRITE or CUSTOMERS_WRITE or INTEGRATION.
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
                    $ref: "#/components/schemas/KnownCustomer"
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
        - GIFT_CARDS_WRITE
        - ORDERS_WRITE
        - CUSTOMERS_WRITE
        - INTEGRATION
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/admin/delivery-areas:
    get:
      operationId: getAdminDeliveryAreas
      tags:
      - Delivery areas
      summary: List
      description: Needs the role CATALOG_WRITE.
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
                      $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
      operationId: postAdminDeliveryAreas
      tags:
      - Delivery areas
      summary: Create
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionInput"
            example:
              name: North
              fee: 25
  /api/v1/admin/delivery-areas/{id}:
    delete:
      operationId: deleteAdminDeliveryAreasById
      tags:
      - Delivery areas
      summary: Delete
      description: Needs the role CATALOG_WRITE.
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
        - CATALOG_WRITE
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
      operationId: getAdminDeliveryAreasById
      tags:
      - Delivery areas
      summary: Read
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminDeliveryAreasById
      tags:
      - Delivery areas
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionPatch"
            example:
              fee: 30
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ShippingOptionPatch"
            example:
              fee: 30
    put:
      operationId: putAdminDeliveryAreasById
      tags:
      - Delivery areas
      summary: Replace
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionInput"
            example:
              name: North
              fee: 25
  /api/v1/admin/delivery-areas/{id}/history:
    get:
      operationId: getAdminDeliveryAreasByIdHistory
      tags:
      - Delivery areas
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role CATALOG_WRITE.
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
                          - $ref: "#/components/schemas/ShippingOption"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/ShippingOption"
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
        - CATALOG_WRITE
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
  /api/v1/admin/orders:
    get:
      operationId: getAdminOrders
      tags:
      - Orders
      summary: "List all orders, newest first"
      description: Needs the role ORDERS_WRITE.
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
                      $ref: "#/components/schemas/OrderView"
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
        - ORDERS_WRITE
      parameters:
      - in: query
        name: status
        required: false
        schema:
          type: string
          enum:
          - PENDING_PAYMENT
          - CONFIRMED
          - DELIVERED
          - CANCELLED
          - REFUNDED
      - in: query
        name: customerId
        required: false
        schema:
          type: string
          examples:
          - demo-customer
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
      - in: query
        name: externalId
        description: The shop's own number. Orders that were replaced have it too
        required: false
        schema:
          type: string
      - in: query
        name: q
        description: "An order's number, id or externalId, or its buyer's or recipient's\
          \ phone or whole words of their name, or its buyer's id or email"
        required: false
        schema:
          type: string
          maxLength: 200
  /api/v1/admin/orders/erase-addresses:
    post:
      operationId: postAdminOrdersEraseAddresses
      tags:
      - Orders
      summary: Erase the delivery addresses from all the orders of a customer
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/ErasedAddresses"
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
        - ORDERS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AddressErasureInput"
            example:
              customerId: demo-customer
  /api/v1/admin/orders/republish:
    post:
      operationId: postAdminOrdersRepublish
      tags:
      - Orders
      summary: "Publish the present state of a range of orders again, a page at a\
        \ time"
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/Republished"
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
        - ORDERS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrderRangeInput"
            example:
              from: 2026-05-01
              to: 2026-05-31
  /api/v1/admin/orders/{id}:
    get:
      operationId: getAdminOrdersById
      tags:
      - Orders
      summary: Read any order
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/OrderView"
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
        - ORDERS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/admin/pickup-points:
    get:
      operationId: getAdminPickupPoints
      tags:
      - Pickup points
      summary: List
      description: Needs the role CATALOG_WRITE.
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
                      $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
      operationId: postAdminPickupPoints
      tags:
      - Pickup points
      summary: Create
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionInput"
            example:
              name: North
              fee: 25
  /api/v1/admin/pickup-points/{id}:
    delete:
      operationId: deleteAdminPickupPointsById
      tags:
      - Pickup points
      summary: Delete
      description: Needs the role CATALOG_WRITE.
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
        - CATALOG_WRITE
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
      operationId: getAdminPickupPointsById
      tags:
      - Pickup points
      summary: Read
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminPickupPointsById
      tags:
      - Pickup points
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionPatch"
            example:
              fee: 30
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ShippingOptionPatch"
            example:
              fee: 30
    put:
      operationId: putAdminPickupPointsById
      tags:
      - Pickup points
      summary: Replace
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShippingOptionResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShippingOptionInput"
            example:
              name: North
              fee: 25
  /api/v1/admin/pickup-points/{id}/history:
    get:
      operationId: getAdminPickupPointsByIdHistory
      tags:
      - Pickup points
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role CATALOG_WRITE.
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
                          - $ref: "#/components/schemas/ShippingOption"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/ShippingOption"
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
        - CATALOG_WRITE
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
  /api/v1/admin/products:
    get:
      operationId: getAdminProducts
      tags:
      - Catalogue
      summary: List
      description: Needs the role CATALOG_WRITE.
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
                      $ref: "#/components/schemas/ProductResource"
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
        - CATALOG_WRITE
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
  /api/v1/admin/products/bulk:
    post:
      operationId: postAdminProductsBulk
      tags:
      - Catalogue
      summary: Create or replace many products; one bad product stops them all
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/Saved"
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
        - CATALOG_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BulkInput"
            example:
              products:
              - id: salad-bowl
                title: Salad bowl
                titleHe: קערת סלט
                titleAr: وعاء سلطة
                categoryId: kitchen
                variants:
                - id: salad-bowl
                  sku: SALAD-BOWL
                  prices:
                  - currency: ILS
                    amount: 60
                    wholesaleAmount: 45
  /api/v1/admin/products/gone/lookup:
    post:
      operationId: postAdminProductsGoneLookup
      tags:
      - Catalogue
      summary: "Find which of these products and categories were deleted, and which\
        \ gifts cannot be given"
      description: Needs the role CATALOG_WRITE or PROMOS_WRITE or LOYALTY_WRITE.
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
                      $ref: "#/components/schemas/Ware"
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
        - CATALOG_WRITE
        - PROMOS_WRITE
        - LOYALTY_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WaresInput"
            example:
              goods:
              - type: PRODUCT
                id: mug
              - type: GIFT
                id: tote
  /api/v1/admin/products/import:
    post:
      operationId: postAdminProductsImport
      tags:
      - Catalogue
      summary: "Import products from CSV or a workbook, as a job; one bad row stops\
        \ it before any write"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ImportPreview"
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
        - CATALOG_WRITE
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
        description: "True answers 200 with the products as read, and writes nothing"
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
  /api/v1/admin/products/import/jobs/{jobId}:
    get:
      operationId: getAdminProductsImportJobsByJobId
      tags:
      - Catalogue
      summary: Follow an import
      description: Needs the role CATALOG_WRITE.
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
                        - $ref: "#/components/schemas/ImportSummary"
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
        - CATALOG_WRITE
      parameters:
      - in: path
        name: jobId
        required: true
        schema:
          type: string
  /api/v1/admin/products/{id}:
    delete:
      operationId: deleteAdminProductsById
      tags:
      - Catalogue
      summary: Delete
      description: Needs the role CATALOG_WRITE.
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
        - CATALOG_WRITE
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
      operationId: getAdminProductsById
      tags:
      - Catalogue
      summary: Read
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ProductResource"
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
        - CATALOG_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminProductsById
      tags:
      - Catalogue
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ProductResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ProductPatch"
            example:
              categoryId: home
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ProductPatch"
            example:
              categoryId: home
    put:
      operationId: putAdminProductsById
      tags:
      - Catalogue
      summary: Create or replace
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ProductResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ProductInput"
            example:
              title: Salad bowl
              titleHe: קערת סלט
              titleAr: وعاء سلطة
              categoryId: kitchen
              variants:
              - id: salad-bowl
                sku: SALAD-BOWL
                prices:
                - currency: ILS
                  amount: 60
                  wholesaleAmount: 45
  /api/v1/admin/products/{id}/history:
    get:
      operationId: getAdminProductsByIdHistory
      tags:
      - Catalogue
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role CATALOG_WRITE.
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
                          - $ref: "#/components/schemas/Product"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Product"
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
        - CATALOG_WRITE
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
  /api/v1/admin/promotions/preview:
    post:
      operationId: postAdminPromotionsPreview
      tags:
      - Simulation
      summary: Price a variant as if one rule alone existed and were switched on
      description: Needs the role PROMOS_WRITE.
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
                    $ref: "#/components/schemas/Preview"
                required:
                - ok
                - success
                - data
        "400":
          description: "ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - ITEM_UNAVAILABLE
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
        - PROMOS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PreviewRequestInput"
            example:
              rule:
                effects:
                  percentOff: 20
              variantId: mug-blue
  /api/v1/admin/reports/promotions:
    get:
      operationId: getAdminReportsPromotions
      tags:
      - Reports
      summary: "Orders, discount and revenue for each promotion and by day, net of\
        \ refunds"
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
                    $ref: "#/components/schemas/PromotionsReport"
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
        description: By default the start of the 30 days that end with `to`
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
      - in: query
        name: to
        description: By default now
        required: false
        schema:
          type: string
          examples:
          - 2026-06-10T09:00:00Z
      - in: query
        name: currency
        description: By default the shop's
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
  /api/v1/admin/reports/promotions/{id}:
    get:
      operationId: getAdminReportsPromotionsById
      tags:
      - Reports
      summary: What one promotion of any kind has cost in all
      description: Needs the role REPORTS_READ or PROMOS_WRITE.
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
                    $ref: "#/components/schemas/PromotionCost"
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
        - REPORTS_READ
        - PROMOS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: currency
        description: By default the shop's
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
  /api/v1/admin/settings:
    get:
      operationId: getAdminSettings
      tags:
      - Settings
      summary: Read the settings
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShopSettingsResource"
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
        - CATALOG_WRITE
    patch:
      operationId: patchAdminSettings
      tags:
      - Settings
      summary: "Change some settings, with a JSON merge patch"
      description: Needs the role CATALOG_WRITE.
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
                    $ref: "#/components/schemas/ShopSettingsResource"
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
        - CATALOG_WRITE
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
              $ref: "#/components/schemas/ShopSettingsPatch"
            example:
              holdTtl: PT15M
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/ShopSettingsPatch"
            example:
              holdTtl: PT15M
  /api/v1/admin/settings/history:
    get:
      operationId: getAdminSettingsHistory
      tags:
      - Settings
      summary: "List who changed the settings and when, newest first"
      description: Needs the role CATALOG_WRITE.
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
                          - $ref: "#/components/schemas/ShopSettings"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/ShopSettings"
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
        - CATALOG_WRITE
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
  /api/v1/admin/simulate:
    post:
      operationId: postAdminSimulate
      tags:
      - Simulation
      summary: "Quote a cart at any instant and with drafts, and explain every promotion"
      description: Needs the role PROMOS_WRITE.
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
                    $ref: "#/components/schemas/QuoteView"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, ITEM_UNAVAILABLE, SHIPPING_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - ITEM_UNAVAILABLE
          - SHIPPING_UNAVAILABLE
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
        - PROMOS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SimulationRequestInput"
            example:
              items:
              - variantId: mug-blue
                quantity: 2
              drafts:
                campaigns:
                - type: percent
                  value: 20
                  priority: 1
  /api/v1/admin/webhooks:
    get:
      operationId: getAdminWebhooks
      tags:
      - Webhooks
      summary: List
      description: Needs the role WEBHOOKS_WRITE.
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
                      $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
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
      operationId: postAdminWebhooks
      tags:
      - Webhooks
      summary: Create
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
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
              $ref: "#/components/schemas/WebhookInput"
            example:
              url: http://localhost:3000/hooks
              events:
              - dev.mizan.order.
              - dev.mizan.points.entry
  /api/v1/admin/webhooks/{id}:
    delete:
      operationId: deleteAdminWebhooksById
      tags:
      - Webhooks
      summary: Delete
      description: Needs the role WEBHOOKS_WRITE.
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
        - WEBHOOKS_WRITE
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
      operationId: getAdminWebhooksById
      tags:
      - Webhooks
      summary: Read
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminWebhooksById
      tags:
      - Webhooks
      summary: "Change some fields, with a JSON merge patch"
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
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
              $ref: "#/components/schemas/WebhookPatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/WebhookPatch"
            example:
              isActive: false
    put:
      operationId: putAdminWebhooksById
      tags:
      - Webhooks
      summary: Replace
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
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
              $ref: "#/components/schemas/WebhookInput"
            example:
              url: http://localhost:3000/hooks
              events:
              - dev.mizan.order.
              - dev.mizan.points.entry
  /api/v1/admin/webhooks/{id}/deliveries:
    get:
      operationId: getAdminWebhooksByIdDeliveries
      tags:
      - Webhooks
      summary: "List the last 30 days' events with their attempts, newest first"
      description: Needs the role WEBHOOKS_WRITE.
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
                      $ref: "#/components/schemas/DeliveryView"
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
        - WEBHOOKS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: query
        name: status
        required: false
        schema:
          type: string
          enum:
          - PENDING
          - DELIVERED
          - FAILED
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
  /api/v1/admin/webhooks/{id}/deliveries/{deliveryId}/retry:
    post:
      operationId: postAdminWebhooksByIdDeliveriesByDeliveryIdRetry
      tags:
      - Webhooks
      summary: "Send an event again, now and if need be for three more days"
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/DeliveryView"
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
        - WEBHOOKS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: deliveryId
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
  /api/v1/admin/webhooks/{id}/history:
    get:
      operationId: getAdminWebhooksByIdHistory
      tags:
      - Webhooks
      summary: "List who changed it and when, newest first, even after its deletion"
      description: Needs the role WEBHOOKS_WRITE.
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
                          - $ref: "#/components/schemas/Webhook"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Webhook"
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
        - WEBHOOKS_WRITE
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
  /api/v1/admin/webhooks/{id}/retry-failed:
    post:
      operationId: postAdminWebhooksByIdRetryFailed
      tags:
      - Webhooks
      summary: "Send every event that was given up again, and end a pause"
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/Requeued"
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
        - WEBHOOKS_WRITE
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
  /api/v1/admin/webhooks/{id}/rotate-secret:
    post:
      operationId: postAdminWebhooksByIdRotateSecret
      tags:
      - Webhooks
      summary: "Replace the secret, and show the new one once. Both sign for a day"
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/WebhookResource"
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
        - WEBHOOKS_WRITE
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
              $ref: "#/components/schemas/RotationInput"
            example:
              expectedSecretVersion: 1
  /api/v1/admin/webhooks/{id}/test:
    post:
      operationId: postAdminWebhooksByIdTest
      tags:
      - Webhooks
      summary: "Send a sample event once, and tell what came of it"
      description: Needs the role WEBHOOKS_WRITE.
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
                    $ref: "#/components/schemas/DeliveryView"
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
        - WEBHOOKS_WRITE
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
  /api/v1/banners:
    get:
      operationId: getBanners
      tags:
      - Banners
      summary: "List the banners whose promotion is live, newest first"
      description: Needs no token.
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
                      $ref: "#/components/schemas/PublicBanner"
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
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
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
  /api/v1/cart:
    delete:
      operationId: deleteCart
      tags:
      - Cart
      summary: Empty the stored cart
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
                    $ref: "#/components/schemas/CartView"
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
    get:
      operationId: getCart
      tags:
      - Cart
      summary: Read the stored cart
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
                    $ref: "#/components/schemas/CartView"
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
    put:
      operationId: putCart
      tags:
      - Cart
      summary: Replace the stored cart's items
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
                    $ref: "#/components/schemas/CartView"
                required:
                - ok
                - success
                - data
        "400":
          description: "ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - ITEM_UNAVAILABLE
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
              $ref: "#/components/schemas/ContentsInput"
            example:
              items:
              - variantId: mug-blue
                quantity: 2
  /api/v1/cart/items/{variantId}:
    put:
      operationId: putCartItemsByVariantId
      tags:
      - Cart
      summary: Set the quantity of one line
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
                    $ref: "#/components/schemas/CartView"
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
      parameters:
      - in: path
        name: variantId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/QuantityInput"
            example:
              quantity: 3
  /api/v1/categories:
    get:
      operationId: getCategories
      tags:
      - Catalogue
      summary: "List the categories that are stored or hold an active product, by\
        \ id"
      description: Needs no token.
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
                      $ref: "#/components/schemas/PublicCategory"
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
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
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
  /api/v1/checkout/apply-points:
    post:
      operationId: postCheckoutApplyPoints
      tags:
      - Checkout
      summary: "Quote with so many points, and remember the number for the stored\
        \ cart"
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
                    $ref: "#/components/schemas/CartQuote"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, GIFT_CARD_UNAVAILABLE, ITEM_UNAVAILABLE, POINTS_BELOW_MINIMUM,\
            \ POINTS_CURRENCY_MISMATCH, POINTS_INSUFFICIENT, POINTS_MIN_ORDER, SHIPPING_UNAVAILABLE,\
            \ VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - GIFT_CARD_UNAVAILABLE
          - ITEM_UNAVAILABLE
          - POINTS_BELOW_MINIMUM
          - POINTS_CURRENCY_MISMATCH
          - POINTS_INSUFFICIENT
          - POINTS_MIN_ORDER
          - SHIPPING_UNAVAILABLE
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
              $ref: "#/components/schemas/ApplyPointsRequestInput"
            example:
              points: 100
  /api/v1/checkout/cod:
    post:
      operationId: postCheckoutCod
      tags:
      - Checkout
      summary: Place an order that is paid on delivery; it is confirmed at once
      description: Needs a customer's token.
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
                    $ref: "#/components/schemas/OrderView"
                required:
                - ok
                - success
                - data
        "400":
          description: "AMOUNT_TOO_LARGE, CART_EMPTY, COUPON_EXPIRED, COUPON_INACTIVE,\
            \ COUPON_LIMIT_REACHED, COUPON_NOT_FOUND, COUPON_USER_LIMIT_REACHED, GIFT_CARD_UNAVAILABLE,\
            \ GIFT_OUT_OF_STOCK, ITEM_UNAVAILABLE, PAYMENT_METHOD_UNAVAILABLE, POINTS_BELOW_MINIMUM,\
            \ POINTS_CURRENCY_MISMATCH, POINTS_INSUFFICIENT, POINTS_MIN_ORDER, SHIPPING_UNAVAILABLE,\
            \ VALIDATION_ERROR"
          x-error-codes:
          - AMOUNT_TOO_LARGE
          - CART_EMPTY
          - COUPON_EXPIRED
          - COUPON_INACTIVE
          - COUPON_LIMIT_REACHED
          - COUPON_NOT_FOUND
          - COUPON_USER_LIMIT_REACHED
          - GIFT_CARD_UNAVAILABLE
          - GIFT_OUT_OF_STOCK
          - ITEM_UNAVAILABLE
          - PAYMENT_METHOD_UNAVAILABLE
          - POINTS_BELOW_MINIMUM
          - POINTS_CURRENCY_MISMATCH
          - POINTS_INSUFFICIENT
          - POINTS_MIN_ORDER
          - SHIPPING_UNAVAILABLE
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
        "409":
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT, ORDER_STATE, PRICE_CHANGED"
          x-error-codes:
          - CONFLICT
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
          - PRICE_CHANGED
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
          description: "RATE_LIMITED, TOO_MANY_OPEN_ORDERS"
          x-error-codes:
          - RATE_LIMITED
          - TOO_MANY_OPEN_ORDERS
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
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
              $ref: "#/components/schemas/QuoteRequestInput"
            example:
              shippingMode: STORE_PICKUP
              couponCode: SAVE15
              items:
              - variantId: mug-blue
                quantity: 4
  /api/v1/checkout/external:
    post:
      operationId: postCheckoutExternal
      tags:
      - Checkout
      summary: Place an order that the shop's own payment system will confirm
      description: Needs a customer's token.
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
                    $ref: "#/components/schemas/OrderView"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, COUPON_EXPIRED, COUPON_INACTIVE, COUPON_LIMIT_REACHED,\
            \ COUPON_NOT_FOUND, COUPON_USER_LIMIT_REACHED, GIFT_CARD_UNAVAILABLE,\
            \ GIFT_OUT_OF_STOCK, ITEM_UNAVAILABLE, PAYMENT_METHOD_UNAVAILABLE, POINTS_BELOW_MINIMUM,\
            \ POINTS_CURRENCY_MISMATCH, POINTS_INSUFFICIENT, POINTS_MIN_ORDER, SHIPPING_UNAVAILABLE,\
            \ VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - COUPON_EXPIRED
          - COUPON_INACTIVE
          - COUPON_LIMIT_REACHED
          - COUPON_NOT_FOUND
          - COUPON_USER_LIMIT_REACHED
          - GIFT_CARD_UNAVAILABLE
          - GIFT_OUT_OF_STOCK
          - ITEM_UNAVAILABLE
          - PAYMENT_METHOD_UNAVAILABLE
          - POINTS_BELOW_MINIMUM
          - POINTS_CURRENCY_MISMATCH
          - POINTS_INSUFFICIENT
          - POINTS_MIN_ORDER
          - SHIPPING_UNAVAILABLE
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
        "409":
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT, ORDER_STATE, PRICE_CHANGED"
          x-error-codes:
          - CONFLICT
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
          - PRICE_CHANGED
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
          description: "RATE_LIMITED, TOO_MANY_OPEN_ORDERS"
          x-error-codes:
          - RATE_LIMITED
          - TOO_MANY_OPEN_ORDERS
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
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
              $ref: "#/components/schemas/QuoteRequestInput"
            example:
              shippingMode: STORE_PICKUP
              couponCode: SAVE15
              items:
              - variantId: mug-blue
                quantity: 4
  /api/v1/checkout/quote:
    post:
      operationId: postCheckoutQuote
      tags:
      - Checkout
      summary: "Price the stored cart, or the items sent; it reserves nothing"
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
                    $ref: "#/components/schemas/CartQuote"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, ITEM_UNAVAILABLE, SHIPPING_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - ITEM_UNAVAILABLE
          - SHIPPING_UNAVAILABLE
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
              $ref: "#/components/schemas/QuoteRequestInput"
            example:
              shippingMode: STORE_PICKUP
              couponCode: SAVE15
              items:
              - variantId: mug-blue
                quantity: 4
  /api/v1/checkout/stripe:
    post:
      operationId: postCheckoutStripe
      tags:
      - Checkout
      summary: Place an order that is paid on a page of Stripe's
      description: Needs a customer's token.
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
                    $ref: "#/components/schemas/OrderView"
                required:
                - ok
                - success
                - data
        "400":
          description: "AMOUNT_NOT_CHARGEABLE, AMOUNT_TOO_LARGE, AMOUNT_TOO_SMALL,\
            \ CART_EMPTY, COUPON_EXPIRED, COUPON_INACTIVE, COUPON_LIMIT_REACHED, COUPON_NOT_FOUND,\
            \ COUPON_USER_LIMIT_REACHED, GIFT_CARD_UNAVAILABLE, GIFT_OUT_OF_STOCK,\
            \ ITEM_UNAVAILABLE, PAYMENT_METHOD_UNAVAILABLE, POINTS_BELOW_MINIMUM,\
            \ POINTS_CURRENCY_MISMATCH, POINTS_INSUFFICIENT, POINTS_MIN_ORDER, SHIPPING_UNAVAILABLE,\
            \ VALIDATION_ERROR"
          x-error-codes:
          - AMOUNT_NOT_CHARGEABLE
          - AMOUNT_TOO_LARGE
          - AMOUNT_TOO_SMALL
          - CART_EMPTY
          - COUPON_EXPIRED
          - COUPON_INACTIVE
          - COUPON_LIMIT_REACHED
          - COUPON_NOT_FOUND
          - COUPON_USER_LIMIT_REACHED
          - GIFT_CARD_UNAVAILABLE
          - GIFT_OUT_OF_STOCK
          - ITEM_UNAVAILABLE
          - PAYMENT_METHOD_UNAVAILABLE
          - POINTS_BELOW_MINIMUM
          - POINTS_CURRENCY_MISMATCH
          - POINTS_INSUFFICIENT
          - POINTS_MIN_ORDER
          - SHIPPING_UNAVAILABLE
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
        "409":
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT, ORDER_STATE, PRICE_CHANGED"
          x-error-codes:
          - CONFLICT
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
          - PRICE_CHANGED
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
          description: "RATE_LIMITED, TOO_MANY_OPEN_ORDERS"
          x-error-codes:
          - RATE_LIMITED
          - TOO_MANY_OPEN_ORDERS
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
        "503":
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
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
              $ref: "#/components/schemas/QuoteRequestInput"
            example:
              shippingMode: STORE_PICKUP
              couponCode: SAVE15
              items:
              - variantId: mug-blue
                quantity: 4
  /api/v1/gift-cards/balance:
    post:
      operationId: postGiftCardsBalance
      tags:
      - Gift cards
      summary: Read a gift card's balance. One that is a customer's own needs their
        token
      description: Needs no token.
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
                    $ref: "#/components/schemas/CardBalance"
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
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BalanceRequestInput"
            example:
              code: K7M2-QX9P-4TRD-8WZH-3NBC-6FGY
  /api/v1/integration/orders/{externalId}:
    get:
      operationId: getIntegrationOrdersByExternalId
      tags:
      - Integration
      summary: Read the order that has this number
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
                    $ref: "#/components/schemas/OrderView"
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
        - INTEGRATION
      parameters:
      - in: path
        name: externalId
        required: true
        schema:
          type: string
    put:
      operationId: putIntegrationOrdersByExternalId
      tags:
      - Integration
      summary: "Place the order with this number, or replace an unpaid one; a repeat\
        \ answers 200"
      description: Needs the role INTEGRATION.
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
                    $ref: "#/components/schemas/OrderView"
                required:
                - ok
                - success
                - data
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
                    $ref: "#/components/schemas/OrderView"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, COUPON_EXPIRED, COUPON_INACTIVE, COUPON_LIMIT_REACHED,\
            \ COUPON_NOT_FOUND, COUPON_USER_LIMIT_REACHED, GIFT_CARD_UNAVAILABLE,\
            \ GIFT_OUT_OF_STOCK, ITEM_UNAVAILABLE, POINTS_BELOW_MINIMUM, POINTS_CURRENCY_MISMATCH,\
            \ POINTS_INSUFFICIENT, POINTS_MIN_ORDER, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - COUPON_EXPIRED
          - COUPON_INACTIVE
          - COUPON_LIMIT_REACHED
          - COUPON_NOT_FOUND
          - COUPON_USER_LIMIT_REACHED
          - GIFT_CARD_UNAVAILABLE
          - GIFT_OUT_OF_STOCK
          - ITEM_UNAVAILABLE
          - POINTS_BELOW_MINIMUM
          - POINTS_CURRENCY_MISMATCH
          - POINTS_INSUFFICIENT
          - POINTS_MIN_ORDER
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
          description: "CONFLICT, ORDER_STATE, PRICE_CHANGED"
          x-error-codes:
          - CONFLICT
          - ORDER_STATE
          - PRICE_CHANGED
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
        name: externalId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ShopOrderInput"
            example:
              lines:
              - id: l1
                variantId: MUG-1
                unitPrice: 40
                quantity: 3
                categoryIds:
                - mugs
              customer:
                id: c42
              shipping:
                fee: 25
              confirmed: false
  /api/v1/integration/orders/{externalId}/cancel:
    post:
      operationId: postIntegrationOrdersByExternalIdCancel
      tags:
      - Integration
      summary: "Cancel an undelivered order, and refund what is left of it"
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
                    $ref: "#/components/schemas/OrderView"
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
          description: ORDER_STATE
          x-error-codes:
          - ORDER_STATE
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
        name: externalId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoFieldsInput"
            example: {}
  /api/v1/integration/orders/{externalId}/confirm:
    post:
      operationId: postIntegrationOrdersByExternalIdConfirm
      tags:
      - Integration
      summary: Confirm an order that has been paid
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
                    $ref: "#/components/schemas/OrderView"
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
          description: "ORDER_STATE, PRICE_CHANGED"
          x-error-codes:
          - ORDER_STATE
          - PRICE_CHANGED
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
        name: externalId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentInput"
            example:
              expectedTotalMinor: 14500
  /api/v1/integration/orders/{externalId}/deliver:
    post:
      operationId: postIntegrationOrdersByExternalIdDeliver
      tags:
      - Integration
      summary: Mark a confirmed order as delivered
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
                    $ref: "#/components/schemas/OrderView"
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
          description: ORDER_STATE
          x-error-codes:
          - ORDER_STATE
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
        name: externalId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoFieldsInput"
            example: {}
  /api/v1/integration/orders/{externalId}/refund:
    post:
      operationId: postIntegrationOrdersByExternalIdRefund
      tags:
      - Integration
      summary: "Refund lines, shipping, an amount, or all that is left"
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
                    $ref: "#/components/schemas/RefundView"
                required:
                - ok
                - success
                - data
        "400":
          description: "REFUND_EXCEEDS_ORDER, VALIDATION_ERROR"
          x-error-codes:
          - REFUND_EXCEEDS_ORDER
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
          description: ORDER_STATE
          x-error-codes:
          - ORDER_STATE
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
        name: externalId
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ShopRefundInput"
            example:
              refundId: return-1
              lines:
              - id: l1
                quantity: 1
  /api/v1/integration/quote:
    post:
      operationId: postIntegrationQuote
      tags:
      - Integration
      summary: Price the shop's own cart; it reserves nothing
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
                    $ref: "#/components/schemas/QuoteView"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - ITEM_UNAVAILABLE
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
          description: "CONFLICT, ORDER_STATE"
          x-error-codes:
          - CONFLICT
          - ORDER_STATE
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
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ShopCartInput"
            example:
              lines:
              - id: l1
                variantId: MUG-1
                unitPrice: 40
                quantity: 3
                categoryIds:
                - mugs
              customer:
                id: c42
                segments:
                - vip
              couponCodes:
              - SAVE15
              shipping:
                fee: 25
              channel: app
  /api/v1/me:
    get:
      operationId: getMe
      tags:
      - Account
      summary: Show who the token says is calling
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
                    $ref: "#/components/schemas/Caller"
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
  /api/v1/me/sessions/{id}:
    delete:
      operationId: deleteMeSessionsById
      tags:
      - Account
      summary: Remember for 31 days that the caller signed out. The token stays valid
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
                    $ref: "#/components/schemas/SessionState"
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
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    get:
      operationId: getMeSessionsById
      tags:
      - Account
      summary: Tell whether the caller has signed out of a storefront's session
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
                    $ref: "#/components/schemas/SessionState"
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
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/order/cancel:
    post:
      operationId: postOrderCancel
      tags:
      - Orders
      summary: "Cancel one's own unpaid order, or with ORDERS_WRITE any undelivered\
        \ one"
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
                    $ref: "#/components/schemas/OrderView"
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT, ORDER_STATE"
          x-error-codes:
          - CONFLICT
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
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
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer: []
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
              $ref: "#/components/schemas/OrderReferenceInput"
            example:
              orderId: 6a291a10c4e1f2337b5d90a1
  /api/v1/order/confirm:
    post:
      operationId: postOrderConfirm
      tags:
      - Orders
      summary: Confirm an order that has been paid
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/OrderView"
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
          description: "IDEMPOTENCY_IN_FLIGHT, ORDER_STATE"
          x-error-codes:
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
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
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - ORDERS_WRITE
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
              $ref: "#/components/schemas/OrderReferenceInput"
            example:
              orderId: 6a291a10c4e1f2337b5d90a1
  /api/v1/order/deliver:
    post:
      operationId: postOrderDeliver
      tags:
      - Orders
      summary: Mark a confirmed order as delivered
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/OrderView"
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
          description: "IDEMPOTENCY_IN_FLIGHT, ORDER_STATE"
          x-error-codes:
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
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
        - ORDERS_WRITE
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
              $ref: "#/components/schemas/OrderReferenceInput"
            example:
              orderId: 6a291a10c4e1f2337b5d90a1
  /api/v1/order/refund:
    post:
      operationId: postOrderRefund
      tags:
      - Orders
      summary: "Refund items, shipping, an amount, or all that is left of an order"
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/RefundView"
                required:
                - ok
                - success
                - data
        "400":
          description: "REFUND_EXCEEDS_ORDER, VALIDATION_ERROR"
          x-error-codes:
          - REFUND_EXCEEDS_ORDER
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
          description: "CONFLICT, IDEMPOTENCY_IN_FLIGHT, ORDER_STATE"
          x-error-codes:
          - CONFLICT
          - IDEMPOTENCY_IN_FLIGHT
          - ORDER_STATE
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
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      security:
      - bearer:
        - ORDERS_WRITE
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
              $ref: "#/components/schemas/RefundRequestInput"
            example:
              orderId: 6a291a10c4e1f2337b5d90a1
              items:
              - variantId: mug-blue
                quantity: 1
  /api/v1/order/refund/retry:
    post:
      operationId: postOrderRefundRetry
      tags:
      - Orders
      summary: Send the cash of a failed or stuck refund to Stripe again
      description: Needs the role ORDERS_WRITE.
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
                    $ref: "#/components/schemas/RefundView"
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
        - ORDERS_WRITE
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
              $ref: "#/components/schemas/RefundReferenceInput"
            example:
              orderId: 6a291a10c4e1f2337b5d90a1
              refundId: 6a2b6d90c4e1f2337b5d91f4
  /api/v1/orders:
    get:
      operationId: getOrders
      tags:
      - Orders
      summary: "List the caller's orders, newest first"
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
                      $ref: "#/components/schemas/OrderView"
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
        name: status
        required: false
        schema:
          type: string
          enum:
          - PENDING_PAYMENT
          - CONFIRMED
          - DELIVERED
          - CANCELLED
          - REFUNDED
      - in: query
        name: customerId
        required: false
        schema:
          type: string
          examples:
          - demo-customer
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
      - in: query
        name: externalId
        description: The shop's own number. Orders that were replaced have it too
        required: false
        schema:
          type: string
      - in: query
        name: q
        description: "An order's number, id or externalId, or its buyer's or recipient's\
          \ phone or whole words of their name, or its buyer's id or email"
        required: false
        schema:
          type: string
          maxLength: 200
  /api/v1/orders/{id}:
    get:
      operationId: getOrdersById
      tags:
      - Orders
      summary: Read one of the caller's orders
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
                    $ref: "#/components/schemas/OrderView"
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
      - bearer: []
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/pricing/cart:
    post:
      operationId: postPricingCart
      tags:
      - Public pricing
      summary: "Price a list of items, by the price rules alone"
      description: Needs no token.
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
                    $ref: "#/components/schemas/CartPrices"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - ITEM_UNAVAILABLE
          - VALIDATION_ERROR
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
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CartQueryInput"
            example:
              items:
              - variantId: mug-blue
                quantity: 2
  /api/v1/pricing/coupon:
    post:
      operationId: postPricingCoupon
      tags:
      - Public pricing
      summary: "Check any code, a single-use or personal one too"
      description: Needs no token.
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
                    $ref: "#/components/schemas/CodeCheck"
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
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CodeQueryInput"
            example:
              code: SAVE15
  /api/v1/pricing/coupon/{code}:
    get:
      operationId: getPricingCouponByCode
      tags:
      - Public pricing
      summary: Check a public code. A secret one belongs in the body of a POST
      description: Needs no token.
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
                    $ref: "#/components/schemas/CodeCheck"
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
      parameters:
      - in: path
        name: code
        required: true
        schema:
          type: string
      - in: query
        name: code
        description: "1 to 40 characters. Letter case, spaces and the script of digits\
          \ do not count."
        required: true
        schema:
          type: string
      - in: query
        name: currency
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      - in: query
        name: accountType
        required: false
        schema:
          type: string
          enum:
          - retail
          - wholesale
  /api/v1/pricing/quote:
    post:
      operationId: postPricingQuote
      tags:
      - Public pricing
      summary: "Price a guest's cart, with every promotion that is not personal"
      description: Needs no token.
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
                    $ref: "#/components/schemas/QuoteView"
                required:
                - ok
                - success
                - data
        "400":
          description: "CART_EMPTY, ITEM_UNAVAILABLE, SHIPPING_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - CART_EMPTY
          - ITEM_UNAVAILABLE
          - SHIPPING_UNAVAILABLE
          - VALIDATION_ERROR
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
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GuestQuoteRequestInput"
            example:
              couponCode: SAVE15
              items:
              - variantId: mug-blue
                quantity: 4
  /api/v1/pricing/variant:
    get:
      operationId: getPricingVariant
      tags:
      - Public pricing
      summary: "Price one variant, by the price rules alone"
      description: Needs no token.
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
                    $ref: "#/components/schemas/VariantPrice"
                required:
                - ok
                - success
                - data
        "400":
          description: "ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - ITEM_UNAVAILABLE
          - VALIDATION_ERROR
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
      parameters:
      - in: query
        name: variantId
        required: false
        schema:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
      - in: query
        name: productId
        required: false
        schema:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
      - in: query
        name: quantity
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
          default: 1
          x-aliases:
          - qty
      - in: query
        name: currency
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      - in: query
        name: accountType
        required: false
        schema:
          type: string
          enum:
          - retail
          - wholesale
      - in: query
        name: couponCode
        description: "1 to 40 characters. Letter case, spaces and the script of digits\
          \ do not count."
        required: false
        schema:
          type: string
          examples:
          - SAVE15
  /api/v1/pricing/variant/{variantId}:
    get:
      operationId: getPricingVariantByVariantId
      tags:
      - Public pricing
      summary: "Price the variant in the path, by the price rules alone"
      description: Needs no token.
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
                    $ref: "#/components/schemas/VariantPrice"
                required:
                - ok
                - success
                - data
        "400":
          description: "ITEM_UNAVAILABLE, VALIDATION_ERROR"
          x-error-codes:
          - ITEM_UNAVAILABLE
          - VALIDATION_ERROR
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
      parameters:
      - in: path
        name: variantId
        required: true
        schema:
          type: string
      - in: query
        name: variantId
        required: false
        schema:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
      - in: query
        name: productId
        required: false
        schema:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
      - in: query
        name: quantity
        required: false
        schema:
          type: integer
          minimum: 1
          maximum: 1000000
          examples:
          - 2
          default: 1
          x-aliases:
          - qty
      - in: query
        name: currency
        required: false
        schema:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
      - in: query
        name: accountType
        required: false
        schema:
          type: string
          enum:
          - retail
          - wholesale
      - in: query
        name: couponCode
        description: "1 to 40 characters. Letter case, spaces and the script of digits\
          \ do not count."
        required: false
        schema:
          type: string
          examples:
          - SAVE15
  /api/v1/products:
    get:
      operationId: getProducts
      tags:
      - Catalogue
      summary: List the active products
      description: Needs no token.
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
                      $ref: "#/components/schemas/PublicProduct"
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
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      parameters:
      - in: query
        name: q
        description: "Words of a title, an id or a SKU, or parts of them, in any order"
        required: false
        schema:
          type: string
      - in: query
        name: categoryId
        required: false
        schema:
          type: string
          examples:
          - kitchen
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
  /api/v1/products/{id}:
    get:
      operationId: getProductsById
      tags:
      - Catalogue
      summary: Read an active product
      description: Needs no token.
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
                    $ref: "#/components/schemas/PublicProduct"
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
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
  /api/v1/shipping:
    get:
      operationId: getShipping
      tags:
      - Shipping
      summary: "List the active delivery areas and pickup points, and the ways to\
        \ ship and to pay"
      description: Needs no token.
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
                    $ref: "#/components/schemas/Choices"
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
        "503":
          description: SERVICE_UNAVAILABLE
          x-error-codes:
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
  /api/v1/webhooks/stripe:
    post:
      operationId: postWebhooksStripe
      tags:
      - Payments
      summary: "Receive an event from Stripe, which is trusted by its signature"
      description: Needs no token.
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
                    $ref: "#/components/schemas/Acknowledgement"
                required:
                - ok
                - success
                - data
        "400":
          description: "SIGNATURE_INVALID, VALIDATION_ERROR"
          x-error-codes:
          - SIGNATURE_INVALID
          - VALIDATION_ERROR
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
          description: "PAYMENT_UNAVAILABLE, SERVICE_UNAVAILABLE"
          x-error-codes:
          - PAYMENT_UNAVAILABLE
          - SERVICE_UNAVAILABLE
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Failure"
      parameters:
      - in: header
        name: Stripe-Signature
        required: false
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
            example:
              id: evt_1
              type: checkout.session.completed
              data:
                object:
                  id: cs_1
                  client_reference_id: 6a291a10c4e1f2337b5d90a1
                  payment_status: paid
