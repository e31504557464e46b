---
openapi: 3.1.0
info:
  title: Mizan coupon-service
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
    Added:
      type: object
      properties:
        added:
          type: integer
        skipped:
          type: integer
          description: Codes of a file that were there already
        file:
          anyOf:
          - $ref: "#/components/schemas/Form"
          - type: "null"
          description: How a file was read
      required:
      - added
      - skipped
      - file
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
    CodeLookupInput:
      type: object
      properties:
        code:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
      required:
      - code
    CodeOwners:
      type: object
      properties:
        coupons:
          type: array
          items:
            $ref: "#/components/schemas/CouponResource"
        freed:
          type: array
          items:
            $ref: "#/components/schemas/FreedCode"
          description: Those that a coupon has given up
      required:
      - coupons
      - freed
    CodeTerms:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          description: Null also where it holds the coupon's own code
          examples:
          - Kitchen week
        type:
          type: string
          enum:
          - percent
          - fixed
          - unlock
        value:
          type: number
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        productIds:
          type: array
          items:
            type: string
        categoryIds:
          type: array
          items:
            type: string
      required:
      - name
      - type
      - value
      - minOrderTotal
      - maxDiscount
      - currency
      - productIds
      - categoryIds
    CodeUse:
      type: object
      properties:
        orderId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        customerId:
          type: string
          examples:
          - demo-customer
        amount:
          type: number
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        at:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        confirmed:
          type: boolean
          description: False while the order awaits its payment
      required:
      - orderId
      - customerId
      - amount
      - amountMinor
      - currency
      - at
      - confirmed
    CodesRequestInput:
      type: object
      properties:
        count:
          type: integer
          minimum: 1
          maximum: 1000000
        prefix:
          type: string
          maxLength: 40
          description: Stands before each code as it is
        length:
          type: integer
          minimum: 1
          maximum: 40
          description: "Of the random part, after the prefix"
          default: 12
        keepOwnCode:
          type: boolean
          description: "Leaves the coupon's own code open. Otherwise its first batch\
            \ or personal code closes that, unless an order has used it"
          default: false
      required:
      - count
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
    Coupon:
      type: object
      properties:
        code:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        isActive:
          type: boolean
        type:
          type: string
          enum:
          - percent
          - fixed
          - unlock
        value:
          type: number
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        usageLimit:
          type:
          - integer
          - "null"
          examples:
          - 500
        usagePerUser:
          type:
          - integer
          - "null"
          examples:
          - 1
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
        productIds:
          type: array
          items:
            type: string
        categoryIds:
          type: array
          items:
            type: string
        excludeProductIds:
          type: array
          items:
            type: string
        excludeCategoryIds:
          type: array
          items:
            type: string
        excludeDiscounted:
          type: boolean
        customerIds:
          type: array
          items:
            type: string
        firstOrderOnly:
          type: boolean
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
        priority:
          type: integer
          description: Among the codes of one cart; lower first
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        perSpend:
          type:
          - number
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        target:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        group:
          type:
          - string
          - "null"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        issuedOnly:
          type: boolean
          description: "Only its personal and single-use codes work, and not its own"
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
      - code
      - name
      - isActive
      - type
      - value
      - minOrderTotal
      - maxDiscount
      - usageLimit
      - usagePerUser
      - budget
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - customerIds
      - firstOrderOnly
      - currency
      - startAt
      - endAt
      - schedule
      - priority
      - tiers
      - perSpend
      - when
      - target
      - group
      - limits
      - issuedOnly
      - partOf
      - generatedName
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
    CouponName:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        issuedOnly:
          type: boolean
        partOf:
          anyOf:
          - $ref: "#/components/schemas/PartOf"
          - type: "null"
          description: "What it was made to serve. The console lists, switches and\
            \ deletes the two as one"
      required:
      - id
      - code
      - name
      - issuedOnly
      - partOf
    CouponPatch:
      type: object
      properties:
        code:
          type:
          - string
          - "null"
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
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
        type:
          anyOf:
          - type: string
            enum:
            - percent
            - fixed
            - unlock
          - type: "null"
        value:
          type:
          - number
          - "null"
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        usageLimit:
          type:
          - integer
          - "null"
          minimum: 1
          examples:
          - 500
        usagePerUser:
          type:
          - integer
          - "null"
          minimum: 1
          examples:
          - 1
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
        productIds:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
        categoryIds:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
        excludeProductIds:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
        excludeCategoryIds:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 10000
        excludeDiscounted:
          type:
          - boolean
          - "null"
        customerIds:
          type:
          - array
          - "null"
          items:
            type: string
          maxItems: 10000
        firstOrderOnly:
          type:
          - boolean
          - "null"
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
        priority:
          type:
          - integer
          - "null"
          description: Among the codes of one cart; lower first
        tiers:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/TierInput"
          maxItems: 20
        perSpend:
          type:
          - number
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
          - type: "null"
        target:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
          - type: "null"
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
        issuedOnly:
          type:
          - boolean
          - "null"
          description: "Only its personal and single-use codes work, and not its own"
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
    CouponResource:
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
        code:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        isActive:
          type: boolean
        type:
          type: string
          enum:
          - percent
          - fixed
          - unlock
        value:
          type: number
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        usageLimit:
          type:
          - integer
          - "null"
          examples:
          - 500
        usagePerUser:
          type:
          - integer
          - "null"
          examples:
          - 1
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
        productIds:
          type: array
          items:
            type: string
        categoryIds:
          type: array
          items:
            type: string
        excludeProductIds:
          type: array
          items:
            type: string
        excludeCategoryIds:
          type: array
          items:
            type: string
        excludeDiscounted:
          type: boolean
        customerIds:
          type: array
          items:
            type: string
        firstOrderOnly:
          type: boolean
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
        priority:
          type: integer
          description: Among the codes of one cart; lower first
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        perSpend:
          type:
          - number
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        target:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        group:
          type:
          - string
          - "null"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        issuedOnly:
          type: boolean
          description: "Only its personal and single-use codes work, and not its own"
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
        usedCount:
          type: integer
          examples:
          - 42
        reservedCount:
          type: integer
          examples:
          - 3
        spent:
          type: number
        reserved:
          type: number
        limitUsage:
          type: array
          items:
            $ref: "#/components/schemas/LimitUse"
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - code
      - name
      - isActive
      - type
      - value
      - minOrderTotal
      - maxDiscount
      - usageLimit
      - usagePerUser
      - budget
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - customerIds
      - firstOrderOnly
      - currency
      - startAt
      - endAt
      - schedule
      - priority
      - tiers
      - perSpend
      - when
      - target
      - group
      - limits
      - issuedOnly
      - partOf
      - generatedName
      - usedCount
      - reservedCount
      - spent
      - reserved
    CouponsRead:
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
        shippingOffers:
          $ref: "#/components/schemas/Changes"
          description: The offers behind codes for free shipping
        file:
          $ref: "#/components/schemas/Form"
          description: How the file was read
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description: Of products and categories that the catalogue lacks
        coupons:
          type: array
          items:
            $ref: "#/components/schemas/Previewed"
          description: "In a dry run, the first 1,000 as they would be stored"
      required:
      - rows
      - created
      - updated
      - unchanged
      - shippingOffers
      - file
      - warnings
      - coupons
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
    Entry:
      type: object
      properties:
        code:
          type: string
        state:
          type: string
          enum:
          - available
          - reserved
          - used
          - expired
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
        jobId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        endsAt:
          type:
          - string
          - "null"
          format: date-time
          description: "Its own end, where it was imported with one"
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - code
      - state
      - createdAt
      - jobId
      - endsAt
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
    FoundCode:
      type: object
      properties:
        code:
          type: string
        kind:
          type: string
          enum:
          - own
          - singleUse
          - personal
        state:
          type: string
          enum:
          - available
          - reserved
          - used
          - expired
          - not_started
          - inactive
          - limit_reached
          - issued_only
          - withdrawn
        couponId:
          type: string
        couponName:
          type:
          - string
          - "null"
        customerId:
          type:
          - string
          - "null"
          description: "Whose it is, if it is personal"
          examples:
          - demo-customer
        endsAt:
          type:
          - string
          - "null"
          format: date-time
          description: "Its own end, or else its coupon's"
          examples:
          - 2026-06-10T09:00:00Z
        uses:
          type: array
          items:
            $ref: "#/components/schemas/CodeUse"
          description: "The latest 20, newest first"
      required:
      - code
      - kind
      - state
      - couponId
      - couponName
      - customerId
      - endsAt
      - uses
    FreedCode:
      type: object
      properties:
        code:
          type: string
        at:
          type: string
          format: date-time
          description: It unlocks nothing that was made before this
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - code
      - at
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
    OwnCodesInput:
      type: object
      properties:
        codes:
          type: array
          items:
            type: string
            description: "1 to 40 characters. Letter case, spaces and the script of\
              \ digits do not count."
          maxItems: 1000
      required:
      - codes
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
    PersonalCodeView:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
        couponId:
          type: string
        customerId:
          type: string
          examples:
          - demo-customer
        state:
          type: string
          enum:
          - available
          - reserved
          - used
          - expired
          - inactive
          - limit_reached
          - withdrawn
        endsAt:
          type:
          - string
          - "null"
          format: date-time
          description: "Its own end, or else its coupon's"
          examples:
          - 2026-06-10T09:00:00Z
        cause:
          type:
          - string
          - "null"
          description: "The reward, challenge or campaign that gave it"
        terms:
          anyOf:
          - $ref: "#/components/schemas/CodeTerms"
          - type: "null"
          description: Null once the coupon is deleted
        createdAt:
          type: string
          format: date-time
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - id
      - code
      - couponId
      - customerId
      - state
      - endsAt
      - cause
      - terms
      - createdAt
    Previewed:
      type: object
      properties:
        code:
          type: string
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        isActive:
          type: boolean
        type:
          type: string
          enum:
          - percent
          - fixed
          - unlock
        value:
          type: number
        minOrderTotal:
          type:
          - number
          - "null"
          examples:
          - 100
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        usageLimit:
          type:
          - integer
          - "null"
          examples:
          - 500
        usagePerUser:
          type:
          - integer
          - "null"
          examples:
          - 1
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
        productIds:
          type: array
          items:
            type: string
        categoryIds:
          type: array
          items:
            type: string
        excludeProductIds:
          type: array
          items:
            type: string
        excludeCategoryIds:
          type: array
          items:
            type: string
        excludeDiscounted:
          type: boolean
        customerIds:
          type: array
          items:
            type: string
        firstOrderOnly:
          type: boolean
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
        priority:
          type: integer
          description: Among the codes of one cart; lower first
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        perSpend:
          type:
          - number
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        target:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        group:
          type:
          - string
          - "null"
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        issuedOnly:
          type: boolean
          description: "Only its personal and single-use codes work, and not its own"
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
        change:
          type: string
          enum:
          - CREATED
          - UPDATED
          - UNCHANGED
      required:
      - code
      - name
      - isActive
      - type
      - value
      - minOrderTotal
      - maxDiscount
      - usageLimit
      - usagePerUser
      - budget
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - customerIds
      - firstOrderOnly
      - currency
      - startAt
      - endAt
      - schedule
      - priority
      - tiers
      - perSpend
      - when
      - target
      - group
      - limits
      - issuedOnly
      - partOf
      - generatedName
      - change
    RecipientInput:
      type: object
      properties:
        customerId:
          type: string
          maxLength: 255
          examples:
          - demo-customer
        validity:
          type: string
          format: duration
          description: From now; by default it ends with its coupon
        keepOwnCode:
          type: boolean
          description: "Leaves the coupon's own code open. Otherwise its first batch\
            \ or personal code closes that, unless an order has used it"
          default: false
      required:
      - customerId
    Redemption:
      type: object
      properties:
        orderId:
          type: string
          examples:
          - 6a291a10c4e1f2337b5d90a1
        customerId:
          type: string
          examples:
          - demo-customer
        code:
          type: string
          description: The code that was entered
        amount:
          type: number
          description: The coupon's discount on the order
          examples:
          - 20
        amountMinor:
          type: integer
          examples:
          - 2000
        currency:
          type: string
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        at:
          type: string
          format: date-time
          description: When the order was confirmed
          examples:
          - 2026-06-10T09:00:00Z
      required:
      - orderId
      - customerId
      - code
      - amount
      - amountMinor
      - currency
      - at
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
    Tier:
      type: object
      properties:
        minSpend:
          type:
          - number
          - "null"
        minUnits:
          type:
          - integer
          - "null"
        value:
          type: number
      required:
      - minSpend
      - minUnits
      - value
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
  /api/v1/admin/coupons:
    get:
      operationId: getAdminCoupons
      tags:
      - Coupons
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
                      $ref: "#/components/schemas/CouponResource"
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
      operationId: postAdminCoupons
      tags:
      - Coupons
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
                    $ref: "#/components/schemas/CouponResource"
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
              $ref: "#/components/schemas/CouponInput"
            example:
              code: SPRING10
              type: percent
              value: 10
              minOrderTotal: 100
              usageLimit: 500
              usagePerUser: 1
  /api/v1/admin/coupons/import:
    post:
      operationId: postAdminCouponsImport
      tags:
      - Coupons
      summary: "Import coupons from CSV or a workbook, as a job; one bad row stops\
        \ it before any write"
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
                    $ref: "#/components/schemas/CouponsRead"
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
      parameters:
      - in: query
        name: dryRun
        description: "True answers 200 with the coupons as read, and writes nothing"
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
  /api/v1/admin/coupons/import/jobs/{jobId}:
    get:
      operationId: getAdminCouponsImportJobsByJobId
      tags:
      - Coupons
      summary: Follow an import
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
                        - $ref: "#/components/schemas/CouponsRead"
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
  /api/v1/admin/coupons/lookup:
    get:
      operationId: getAdminCouponsLookup
      tags:
      - Coupons
      summary: Find a public code. A secret one belongs in the body of a POST
      description: Needs the role PROMOS_WRITE or ORDERS_WRITE.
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
                    $ref: "#/components/schemas/FoundCode"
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
        - ORDERS_WRITE
      parameters:
      - in: query
        name: code
        description: "1 to 40 characters. Letter case, spaces and the script of digits\
          \ do not count."
        required: true
        schema:
          type: string
    post:
      operationId: postAdminCouponsLookup
      tags:
      - Coupons
      summary: "Find any code of any coupon, with the orders that used it"
      description: Needs the role PROMOS_WRITE or ORDERS_WRITE.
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
                    $ref: "#/components/schemas/FoundCode"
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
        - PROMOS_WRITE
        - ORDERS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CodeLookupInput"
            example:
              code: SAVE15
  /api/v1/admin/coupons/names:
    get:
      operationId: getAdminCouponsNames
      tags:
      - Coupons
      summary: "Find coupons by name, newest first. Those for named customers are\
        \ left out"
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
                      $ref: "#/components/schemas/CouponName"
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
      parameters:
      - in: query
        name: q
        description: "A part of the name or the code, the id, or the id of what it\
          \ is a part of"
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
  /api/v1/admin/coupons/own-codes/lookup:
    post:
      operationId: postAdminCouponsOwnCodesLookup
      tags:
      - Coupons
      summary: Read the coupons that have these as their own codes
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
                    $ref: "#/components/schemas/CodeOwners"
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
        - PROMOS_WRITE
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnCodesInput"
            example:
              codes:
              - SAVE15
              - FREESHIP
  /api/v1/admin/coupons/{id}:
    delete:
      operationId: deleteAdminCouponsById
      tags:
      - Coupons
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
      operationId: getAdminCouponsById
      tags:
      - Coupons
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
                    $ref: "#/components/schemas/CouponResource"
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
      operationId: patchAdminCouponsById
      tags:
      - Coupons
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
                    $ref: "#/components/schemas/CouponResource"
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
              $ref: "#/components/schemas/CouponPatch"
            example:
              usageLimit: 1000
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CouponPatch"
            example:
              usageLimit: 1000
    put:
      operationId: putAdminCouponsById
      tags:
      - Coupons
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
                    $ref: "#/components/schemas/CouponResource"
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
              $ref: "#/components/schemas/CouponInput"
            example:
              code: SPRING10
              type: percent
              value: 10
              minOrderTotal: 100
              usageLimit: 500
              usagePerUser: 1
  /api/v1/admin/coupons/{id}/codes:
    get:
      operationId: getAdminCouponsByIdCodes
      tags:
      - Coupons
      summary: List the single-use codes with their state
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
                      $ref: "#/components/schemas/Entry"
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
      - in: query
        name: jobId
        required: false
        schema:
          type: string
          maxLength: 24
          examples:
          - 6a291a10c4e1f2337b5d90a1
    post:
      operationId: postAdminCouponsByIdCodes
      tags:
      - Coupons
      summary: "Generate single-use codes, as a job; or, with a text/csv body, import\
        \ them"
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
                        - $ref: "#/components/schemas/Added"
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
                    $ref: "#/components/schemas/Added"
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
        - PROMOS_WRITE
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
      - in: query
        name: dryRun
        description: "True checks a file, answers 200, and writes nothing"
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
      - in: query
        name: keepOwnCode
        description: "Leaves the coupon's own code open. Otherwise its first batch\
          \ or personal code closes that, unless an order has used it"
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CodesRequestInput"
            example:
              count: 1000
              prefix: NEWS-
          text/csv:
            schema:
              type: string
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
  /api/v1/admin/coupons/{id}/codes/jobs/{jobId}:
    get:
      operationId: getAdminCouponsByIdCodesJobsByJobId
      tags:
      - Coupons
      summary: Follow the generation or the import of codes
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
                        - $ref: "#/components/schemas/Added"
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
        name: id
        required: true
        schema:
          type: string
      - in: path
        name: jobId
        required: true
        schema:
          type: string
  /api/v1/admin/coupons/{id}/history:
    get:
      operationId: getAdminCouponsByIdHistory
      tags:
      - Coupons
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
                          - $ref: "#/components/schemas/Coupon"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Coupon"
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
  /api/v1/admin/coupons/{id}/issue:
    post:
      operationId: postAdminCouponsByIdIssue
      tags:
      - Coupons
      summary: Make a single-use code that works for one customer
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
                    $ref: "#/components/schemas/PersonalCodeView"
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
        - PROMOS_WRITE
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
              $ref: "#/components/schemas/RecipientInput"
            example:
              customerId: demo-customer
              validity: P30D
  /api/v1/admin/coupons/{id}/redemptions:
    get:
      operationId: getAdminCouponsByIdRedemptions
      tags:
      - Coupons
      summary: "List the confirmed orders that used it and were not cancelled, newest\
        \ first"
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
                      $ref: "#/components/schemas/Redemption"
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
  /api/v1/customer/codes:
    get:
      operationId: getCustomerCodes
      tags:
      - Personal codes
      summary: "List my personal codes, newest first"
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
                      $ref: "#/components/schemas/PersonalCodeView"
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
      - bearer: []
      parameters:
      - in: query
        name: customerId
        description: "Another customer's, for PROMOS_WRITE and INTEGRATION"
        required: false
        schema:
          type: string
          maxLength: 255
          examples:
          - demo-customer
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
