---
openapi: 3.1.0
info:
  title: Mizan gift-inventory-service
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
    AdjustmentInput:
      type: object
      properties:
        productId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        delta:
          type: integer
          minimum: -1000000000
          maximum: 1000000000
      required:
      - productId
      - delta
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
    GiftRule:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        isActive:
          type: boolean
        giftProductId:
          type: string
          examples:
          - mug
        giftVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        qty:
          type: integer
          examples:
          - 2
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        requiredProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        requiredCategoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          anyOf:
          - $ref: "#/components/schemas/Schedule"
          - type: "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        couponCode:
          type:
          - string
          - "null"
          examples:
          - SAVE15
        group:
          type:
          - string
          - "null"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        partOf:
          anyOf:
          - $ref: "#/components/schemas/PartOf"
          - type: "null"
          description: "What it was made to serve. The console lists, switches and\
            \ deletes the two as one"
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - name
      - isActive
      - giftProductId
      - giftVariantId
      - qty
      - minOrderTotal
      - requiredProductId
      - requiredCategoryId
      - currency
      - startAt
      - endAt
      - schedule
      - when
      - couponCode
      - group
      - limits
      - partOf
      - generatedName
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
    GiftRulePatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        isActive:
          type:
          - boolean
          - "null"
        giftProductId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug
        giftVariantId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        qty:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000
          examples:
          - 2
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        requiredProductId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug
        requiredCategoryId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - kitchen
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          anyOf:
          - $ref: "#/components/schemas/SchedulePatch"
          - type: "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
          - type: "null"
        couponCode:
          type:
          - string
          - "null"
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        group:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
        limits:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/LimitInput"
          maxItems: 4
        partOf:
          anyOf:
          - $ref: "#/components/schemas/PartOfPatch"
            description: "What it was made to serve. The console lists, switches and\
              \ deletes the two as one"
          - type: "null"
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedNamePatch"
            description: "While a name equals its text here, the console writes it\
              \ again when it saves other terms"
          - type: "null"
    GiftRuleResource:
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
        isActive:
          type: boolean
        giftProductId:
          type: string
          examples:
          - mug
        giftVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        qty:
          type: integer
          examples:
          - 2
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        requiredProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        requiredCategoryId:
          type:
          - string
          - "null"
          examples:
          - kitchen
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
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
        schedule:
          anyOf:
          - $ref: "#/components/schemas/Schedule"
          - type: "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        couponCode:
          type:
          - string
          - "null"
          examples:
          - SAVE15
        group:
          type:
          - string
          - "null"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        partOf:
          anyOf:
          - $ref: "#/components/schemas/PartOf"
          - type: "null"
          description: "What it was made to serve. The console lists, switches and\
            \ deletes the two as one"
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
        availableStock:
          type: integer
        limitUsage:
          type: array
          items:
            $ref: "#/components/schemas/LimitUse"
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - isActive
      - giftProductId
      - giftVariantId
      - qty
      - minOrderTotal
      - requiredProductId
      - requiredCategoryId
      - currency
      - startAt
      - endAt
      - schedule
      - when
      - couponCode
      - group
      - limits
      - partOf
      - generatedName
      - availableStock
    GiftStock:
      type: object
      properties:
        id:
          type: string
        productId:
          type: string
          examples:
          - mug
        variantId:
          type:
          - string
          - "null"
          description: Null for the product's own stock
          examples:
          - mug-blue
        onHand:
          type: integer
          description: In the warehouse; it falls when an order is confirmed
        reserved:
          type: integer
          description: Held by unpaid orders
        available:
          type: integer
          examples:
          - 500
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        updatedAt:
          type: string
          format: date-time
          description: When it was last set or adjusted
          examples:
          - 2026-06-10T09:00:00Z
        version:
          type: integer
          examples:
          - 1
      required:
      - id
      - productId
      - variantId
      - onHand
      - reserved
      - available
      - createdAt
      - updatedAt
      - version
    Level:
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
        onHand:
          type: integer
        expectedOnHand:
          type: integer
          description: "The onHand that was read, or 0 for a new gift. Another number\
            \ gets a 409"
      required:
      - productId
      - variantId
      - onHand
    LevelInput:
      type: object
      properties:
        productId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug
        variantId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        onHand:
          type: integer
          minimum: 0
          maximum: 1000000000
        expectedOnHand:
          type: integer
          description: "The onHand that was read, or 0 for a new gift. Another number\
            \ gets a 409"
      required:
      - productId
      - onHand
    Limit:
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
        perCustomer:
          type: boolean
        every:
          anyOf:
          - type: string
            enum:
            - day
            - week
            - month
            - year
          - type: "null"
          description: On the shop's calendar; by default it never starts again
      required:
      - counts
      - max
      - perCustomer
      - every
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
    LimitUse:
      type: object
      properties:
        counts:
          type: string
          enum:
          - orders
          - units
        every:
          anyOf:
          - type: string
            enum:
            - day
            - week
            - month
            - year
          - type: "null"
        max:
          type: integer
        taken:
          type: integer
          description: "By confirmed and unpaid orders, in the present period"
      required:
      - counts
      - every
      - max
      - taken
    Page:
      type: object
      properties:
        next:
          type:
          - string
          - "null"
      required:
      - next
    PartOf:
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
      required:
      - kind
      - id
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
    PartOfPatch:
      type: object
      properties:
        kind:
          anyOf:
          - type: string
            enum:
            - offer
            - gift
            - coupon
            - challenge
          - type: "null"
        id:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
    Schedule:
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
        from:
          type: string
          pattern: ^\d\d:\d\d$
        to:
          type: string
          pattern: ^\d\d:\d\d$
      required:
      - days
      - from
      - to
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
    SchedulePatch:
      type: object
      properties:
        days:
          type:
          - array
          - "null"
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
        from:
          type:
          - string
          - "null"
          pattern: ^\d\d:\d\d$
        to:
          type:
          - string
          - "null"
          pattern: ^\d\d:\d\d$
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
  /api/v1/admin/gift-stock:
    get:
      operationId: getAdminGiftStock
      tags:
      - Gift stock
      summary: "List the stock of all gifts, or of one product"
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
                    type: array
                    items:
                      $ref: "#/components/schemas/GiftStock"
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
        - PROMOS_WRITE
      parameters:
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
    put:
      operationId: putAdminGiftStock
      tags:
      - Gift stock
      summary: Set how many of a gift are on hand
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
                    $ref: "#/components/schemas/GiftStock"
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
        - PROMOS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LevelInput"
            example:
              productId: tote
              onHand: 200
  /api/v1/admin/gift-stock/adjust:
    post:
      operationId: postAdminGiftStockAdjust
      tags:
      - Gift stock
      summary: "Add to what is on hand, or take from it"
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
                    $ref: "#/components/schemas/GiftStock"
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
        - PROMOS_WRITE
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
              productId: tote
              delta: 50
  /api/v1/admin/gift-stock/{id}/history:
    get:
      operationId: getAdminGiftStockByIdHistory
      tags:
      - Gift stock
      summary: "List who set or adjusted it and when, newest first"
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
                          - $ref: "#/components/schemas/Level"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Level"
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
        - PROMOS_WRITE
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
  /api/v1/admin/gifts:
    get:
      operationId: getAdminGifts
      tags:
      - Gifts
      summary: List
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
                    type: array
                    items:
                      $ref: "#/components/schemas/GiftRuleResource"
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
        - PROMOS_WRITE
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
      operationId: postAdminGifts
      tags:
      - Gifts
      summary: Create
      description: Needs the role PROMOS_WRITE.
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
                    $ref: "#/components/schemas/GiftRuleResource"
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
        - PROMOS_WRITE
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
              $ref: "#/components/schemas/GiftRuleInput"
            example:
              name: A coaster from 150
              giftProductId: coaster
              giftVariantId: coaster
              minOrderTotal: 150
  /api/v1/admin/gifts/{id}:
    delete:
      operationId: deleteAdminGiftsById
      tags:
      - Gifts
      summary: Delete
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
        - PROMOS_WRITE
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
      operationId: getAdminGiftsById
      tags:
      - Gifts
      summary: Read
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
                    $ref: "#/components/schemas/GiftRuleResource"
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
        - PROMOS_WRITE
      parameters:
      - in: path
        name: id
        required: true
        schema:
          type: string
    patch:
      operationId: patchAdminGiftsById
      tags:
      - Gifts
      summary: "Change some fields, with a JSON merge patch"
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
                    $ref: "#/components/schemas/GiftRuleResource"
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
        - PROMOS_WRITE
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
              $ref: "#/components/schemas/GiftRulePatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/GiftRulePatch"
            example:
              isActive: false
    put:
      operationId: putAdminGiftsById
      tags:
      - Gifts
      summary: Replace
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
                    $ref: "#/components/schemas/GiftRuleResource"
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
        - PROMOS_WRITE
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
              $ref: "#/components/schemas/GiftRuleInput"
            example:
              name: A coaster from 150
              giftProductId: coaster
              giftVariantId: coaster
              minOrderTotal: 150
  /api/v1/admin/gifts/{id}/history:
    get:
      operationId: getAdminGiftsByIdHistory
      tags:
      - Gifts
      summary: "List who changed it and when, newest first, even after its deletion"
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
                          - $ref: "#/components/schemas/GiftRule"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/GiftRule"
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
        - PROMOS_WRITE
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
