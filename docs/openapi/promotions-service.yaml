---
openapi: 3.1.0
info:
  title: Mizan promotions-service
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
    Banner:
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
        isActive:
          type: boolean
      required:
      - title
      - titleHe
      - titleAr
      - imageUrl
      - linkUrl
      - ruleId
      - campaignId
      - offerId
      - couponCode
      - isActive
    BannerInput:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 200
          examples:
          - Stoneware mug
        titleHe:
          type: string
          minLength: 1
          maxLength: 200
          examples:
          - ספל קרמיקה
        titleAr:
          type: string
          minLength: 1
          maxLength: 200
          examples:
          - كوب خزفي
        imageUrl:
          type: string
        linkUrl:
          type: string
        ruleId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        campaignId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        offerId:
          type: string
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type: string
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        isActive:
          type: boolean
          default: true
    BannerPatch:
      type: object
      properties:
        title:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
          examples:
          - Stoneware mug
        titleHe:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
          examples:
          - ספל קרמיקה
        titleAr:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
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
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        campaignId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        offerId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - 6a291a10c4e1f2337b5d90a1
        couponCode:
          type:
          - string
          - "null"
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
        isActive:
          type:
          - boolean
          - "null"
    BannerResource:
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
        isActive:
          type: boolean
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - title
      - titleHe
      - titleAr
      - imageUrl
      - linkUrl
      - ruleId
      - campaignId
      - offerId
      - couponCode
      - isActive
    Campaign:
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
        priority:
          type: integer
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
      required:
      - name
      - isActive
      - type
      - value
      - appliesTo
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - priority
      - budget
      - currency
      - startAt
      - endAt
      - schedule
      - tiers
      - perSpend
      - when
      - target
      - group
      - limits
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
    CampaignPatch:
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
        type:
          anyOf:
          - type: string
            enum:
            - percent
            - fixed
          - type: "null"
        value:
          type:
          - number
          - "null"
        appliesTo:
          anyOf:
          - type: string
            enum:
            - all
            - products
            - categories
            description: "Left out, it follows from the list that is given"
          - type: "null"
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
        priority:
          type:
          - integer
          - "null"
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
    CampaignResource:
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
        priority:
          type: integer
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
        spent:
          type: number
          description: Given to confirmed orders that were not cancelled
        reserved:
          type: number
          description: Promised to unpaid orders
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
      - type
      - value
      - appliesTo
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - priority
      - budget
      - currency
      - startAt
      - endAt
      - schedule
      - tiers
      - perSpend
      - when
      - target
      - group
      - limits
      - spent
      - reserved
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
    Conditions:
      type: object
      properties:
        variantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        productId:
          type:
          - string
          - "null"
          examples:
          - mug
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
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        minQty:
          type:
          - integer
          - "null"
        accountType:
          anyOf:
          - type: string
            enum:
            - retail
            - wholesale
          - type: "null"
        couponCode:
          type:
          - string
          - "null"
          examples:
          - SAVE15
      required:
      - variantId
      - productId
      - categoryId
      - brandId
      - currency
      - minQty
      - accountType
      - couponCode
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
    ConditionsPatch:
      type: object
      properties:
        variantId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        productId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug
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
        currency:
          type:
          - string
          - "null"
          pattern: "^[A-Z]{3}$"
          examples:
          - ILS
        minQty:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000
        accountType:
          anyOf:
          - type: string
            enum:
            - retail
            - wholesale
          - type: "null"
        couponCode:
          type:
          - string
          - "null"
          description: "1 to 40 characters. Letter case, spaces and the script of\
            \ digits do not count."
          examples:
          - SAVE15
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
    Effects:
      type: object
      properties:
        specialPrice:
          type:
          - number
          - "null"
        percentOff:
          type:
          - number
          - "null"
          examples:
          - 15
        amountOff:
          type:
          - number
          - "null"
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
      required:
      - specialPrice
      - percentOff
      - amountOff
      - badge
      - giftSku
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
    EffectsPatch:
      type: object
      properties:
        specialPrice:
          type:
          - number
          - "null"
        percentOff:
          type:
          - number
          - "null"
          examples:
          - 15
        amountOff:
          type:
          - number
          - "null"
        badge:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
          examples:
          - -15%
        giftSku:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - MUG-BLUE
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
    Offer:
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
        isActive:
          type: boolean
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
          type:
          - number
          - "null"
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        minTotal:
          type:
          - number
          - "null"
          examples:
          - 100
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
        stackable:
          type: boolean
        priority:
          type: integer
        buyProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        buyVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        buyQty:
          type: integer
        getProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        getVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        getQty:
          type: integer
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        perSpend:
          type:
          - number
          - "null"
        buy:
          type: array
          items:
            $ref: "#/components/schemas/Part"
          description: The parts of a deal's set that are paid in full
        get:
          type: array
          items:
            $ref: "#/components/schemas/Part"
          description: The parts of a deal's set that are rewarded
        effect:
          anyOf:
          - $ref: "#/components/schemas/OfferEffect"
          - type: "null"
        pick:
          anyOf:
          - type: string
            enum:
            - cheapest
            - dearest
            - each
          - type: "null"
          description: "By default dearest with setPrice, and otherwise cheapest"
        maxSets:
          type:
          - integer
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        target:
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
        freeShippingFrom:
          type:
          - number
          - "null"
          description: "For PERCENT_OFF and FIXED_OFF: shipping is free too, once\
            \ its lines come to this"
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
      - isActive
      - type
      - value
      - maxDiscount
      - minTotal
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - stackable
      - priority
      - buyProductId
      - buyVariantId
      - buyQty
      - getProductId
      - getVariantId
      - getQty
      - budget
      - currency
      - startAt
      - endAt
      - schedule
      - tiers
      - perSpend
      - buy
      - get
      - effect
      - pick
      - maxSets
      - when
      - target
      - couponCode
      - group
      - limits
      - freeShippingFrom
      - generatedName
    OfferEffect:
      type: object
      properties:
        percentOff:
          type:
          - number
          - "null"
          examples:
          - 15
        amountOff:
          type:
          - number
          - "null"
        unitPrice:
          type:
          - number
          - "null"
          description: For each rewarded unit of a deal
          examples:
          - 100
        setPrice:
          type:
          - number
          - "null"
          description: For the rewarded units of a set together
        fee:
          type:
          - number
          - "null"
          description: What the shipping costs at most
          examples:
          - 25
      required:
      - percentOff
      - amountOff
      - unitPrice
      - setPrice
      - fee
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
    OfferEffectPatch:
      type: object
      properties:
        percentOff:
          type:
          - number
          - "null"
          examples:
          - 15
        amountOff:
          type:
          - number
          - "null"
        unitPrice:
          type:
          - number
          - "null"
          description: For each rewarded unit of a deal
          examples:
          - 100
        setPrice:
          type:
          - number
          - "null"
          description: For the rewarded units of a set together
        fee:
          type:
          - number
          - "null"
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
    OfferPatch:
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
        isActive:
          type:
          - boolean
          - "null"
        type:
          anyOf:
          - type: string
            enum:
            - PERCENT_OFF
            - FIXED_OFF
            - FREE_SHIPPING
            - BUY_X_GET_Y
            - SHIPPING_OFF
            - DEAL
            - MANUAL
          - type: "null"
        value:
          type:
          - number
          - "null"
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        minTotal:
          type:
          - number
          - "null"
          examples:
          - 100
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
        stackable:
          type:
          - boolean
          - "null"
        priority:
          type:
          - integer
          - "null"
        buyProductId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug
        buyVariantId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        buyQty:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000
        getProductId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug
        getVariantId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 255
          examples:
          - mug-blue
        getQty:
          type:
          - integer
          - "null"
          minimum: 1
          maximum: 1000000
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
        buy:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/PartInput"
          maxItems: 6
          description: The parts of a deal's set that are paid in full
        get:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/PartInput"
          maxItems: 6
          description: The parts of a deal's set that are rewarded
        effect:
          anyOf:
          - $ref: "#/components/schemas/OfferEffectPatch"
          - type: "null"
        pick:
          anyOf:
          - type: string
            enum:
            - cheapest
            - dearest
            - each
            description: "By default dearest with setPrice, and otherwise cheapest"
          - type: "null"
        maxSets:
          type:
          - integer
          - "null"
          minimum: 1
        when:
          anyOf:
          - $ref: "#/components/schemas/ExpressionPatch"
          - type: "null"
        target:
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
        freeShippingFrom:
          type:
          - number
          - "null"
          description: "For PERCENT_OFF and FIXED_OFF: shipping is free too, once\
            \ its lines come to this"
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedNamePatch"
            description: "While a name equals its text here, the console writes it\
              \ again when it saves other terms"
          - type: "null"
    OfferResource:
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
        isActive:
          type: boolean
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
          type:
          - number
          - "null"
        maxDiscount:
          type:
          - number
          - "null"
          examples:
          - 20
        minTotal:
          type:
          - number
          - "null"
          examples:
          - 100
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
        stackable:
          type: boolean
        priority:
          type: integer
        buyProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        buyVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        buyQty:
          type: integer
        getProductId:
          type:
          - string
          - "null"
          examples:
          - mug
        getVariantId:
          type:
          - string
          - "null"
          examples:
          - mug-blue
        getQty:
          type: integer
        budget:
          type:
          - number
          - "null"
          examples:
          - 5000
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
        tiers:
          type: array
          items:
            $ref: "#/components/schemas/Tier"
        perSpend:
          type:
          - number
          - "null"
        buy:
          type: array
          items:
            $ref: "#/components/schemas/Part"
          description: The parts of a deal's set that are paid in full
        get:
          type: array
          items:
            $ref: "#/components/schemas/Part"
          description: The parts of a deal's set that are rewarded
        effect:
          anyOf:
          - $ref: "#/components/schemas/OfferEffect"
          - type: "null"
        pick:
          anyOf:
          - type: string
            enum:
            - cheapest
            - dearest
            - each
          - type: "null"
          description: "By default dearest with setPrice, and otherwise cheapest"
        maxSets:
          type:
          - integer
          - "null"
        when:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
        target:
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
        freeShippingFrom:
          type:
          - number
          - "null"
          description: "For PERCENT_OFF and FIXED_OFF: shipping is free too, once\
            \ its lines come to this"
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
        spent:
          type: number
          description: Given to confirmed orders that were not cancelled
        reserved:
          type: number
          description: Promised to unpaid orders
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
      - nameHe
      - nameAr
      - isActive
      - type
      - value
      - maxDiscount
      - minTotal
      - productIds
      - categoryIds
      - excludeProductIds
      - excludeCategoryIds
      - excludeDiscounted
      - stackable
      - priority
      - buyProductId
      - buyVariantId
      - buyQty
      - getProductId
      - getVariantId
      - getQty
      - budget
      - currency
      - startAt
      - endAt
      - schedule
      - tiers
      - perSpend
      - buy
      - get
      - effect
      - pick
      - maxSets
      - when
      - target
      - couponCode
      - group
      - limits
      - freeShippingFrom
      - generatedName
      - spent
      - reserved
    Page:
      type: object
      properties:
        next:
          type:
          - string
          - "null"
      required:
      - next
    Part:
      type: object
      properties:
        of:
          anyOf:
          - $ref: "#/components/schemas/Expression"
          - type: "null"
          description: The lines that fit it; by default all that the offer targets
        qty:
          type: integer
          examples:
          - 2
      required:
      - of
      - qty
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
    PromotionGroup:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        max:
          type:
          - integer
          - "null"
          description: How many of its members one cart may get
        notWith:
          type: array
          items:
            type: string
          description: Groups that it does not combine with; it works both ways
      required:
      - name
      - max
      - notWith
    PromotionGroupInput:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          examples:
          - Kitchen week
        max:
          type: integer
          minimum: 1
          description: How many of its members one cart may get
        notWith:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 12
          description: Groups that it does not combine with; it works both ways
          default: []
    PromotionGroupPatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        max:
          type:
          - integer
          - "null"
          minimum: 1
          description: How many of its members one cart may get
        notWith:
          type:
          - array
          - "null"
          items:
            type: string
            minLength: 1
            maxLength: 255
          maxItems: 12
          description: Groups that it does not combine with; it works both ways
    PromotionGroupResource:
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
        max:
          type:
          - integer
          - "null"
          description: How many of its members one cart may get
        notWith:
          type: array
          items:
            type: string
          description: Groups that it does not combine with; it works both ways
      required:
      - id
      - createdAt
      - updatedAt
      - version
      - name
      - max
      - notWith
    Rule:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          examples:
          - Kitchen week
        active:
          type: boolean
        priority:
          type: integer
        conditions:
          $ref: "#/components/schemas/Conditions"
        effects:
          $ref: "#/components/schemas/Effects"
        maxUses:
          type:
          - integer
          - "null"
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
      required:
      - name
      - active
      - priority
      - conditions
      - effects
      - maxUses
      - startAt
      - endAt
      - schedule
      - when
      - target
      - group
      - limits
      - generatedName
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
    RulePatch:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          maxLength: 200
          examples:
          - Kitchen week
        active:
          type:
          - boolean
          - "null"
        priority:
          type:
          - integer
          - "null"
        conditions:
          anyOf:
          - $ref: "#/components/schemas/ConditionsPatch"
          - type: "null"
        effects:
          anyOf:
          - $ref: "#/components/schemas/EffectsPatch"
          - type: "null"
        maxUses:
          type:
          - integer
          - "null"
          minimum: 1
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedNamePatch"
            description: "While a name equals its text here, the console writes it\
              \ again when it saves other terms"
          - type: "null"
    RuleResource:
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
        active:
          type: boolean
        priority:
          type: integer
        conditions:
          $ref: "#/components/schemas/Conditions"
        effects:
          $ref: "#/components/schemas/Effects"
        maxUses:
          type:
          - integer
          - "null"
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
        generatedName:
          anyOf:
          - $ref: "#/components/schemas/GeneratedName"
          - type: "null"
          description: "While a name equals its text here, the console writes it again\
            \ when it saves other terms"
        usedCount:
          type: integer
          description: Confirmed orders that were not cancelled
          examples:
          - 42
        reservedCount:
          type: integer
          description: Unpaid orders
          examples:
          - 3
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
      - active
      - priority
      - conditions
      - effects
      - maxUses
      - startAt
      - endAt
      - schedule
      - when
      - target
      - group
      - limits
      - generatedName
      - usedCount
      - reservedCount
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
  /api/v1/admin/banners:
    get:
      operationId: getAdminBanners
      tags:
      - Banners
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
                      $ref: "#/components/schemas/BannerResource"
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
      operationId: postAdminBanners
      tags:
      - Banners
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
                    $ref: "#/components/schemas/BannerResource"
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
              $ref: "#/components/schemas/BannerInput"
            example:
              title: 15% off with SAVE15
              linkUrl: /shop
              couponCode: SAVE15
  /api/v1/admin/banners/{id}:
    delete:
      operationId: deleteAdminBannersById
      tags:
      - Banners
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
      operationId: getAdminBannersById
      tags:
      - Banners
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
                    $ref: "#/components/schemas/BannerResource"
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
      operationId: patchAdminBannersById
      tags:
      - Banners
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
                    $ref: "#/components/schemas/BannerResource"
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
              $ref: "#/components/schemas/BannerPatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/BannerPatch"
            example:
              isActive: false
    put:
      operationId: putAdminBannersById
      tags:
      - Banners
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
                    $ref: "#/components/schemas/BannerResource"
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
              $ref: "#/components/schemas/BannerInput"
            example:
              title: 15% off with SAVE15
              linkUrl: /shop
              couponCode: SAVE15
  /api/v1/admin/banners/{id}/history:
    get:
      operationId: getAdminBannersByIdHistory
      tags:
      - Banners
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
                          - $ref: "#/components/schemas/Banner"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Banner"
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
  /api/v1/admin/campaigns:
    get:
      operationId: getAdminCampaigns
      tags:
      - Campaigns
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
                      $ref: "#/components/schemas/CampaignResource"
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
      operationId: postAdminCampaigns
      tags:
      - Campaigns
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
                    $ref: "#/components/schemas/CampaignResource"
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
              $ref: "#/components/schemas/CampaignInput"
            example:
              name: Friday nights
              type: percent
              value: 10
              budget: 2000
              schedule:
                days:
                - FRI
                from: 22:00
                to: 02:00
  /api/v1/admin/campaigns/{id}:
    delete:
      operationId: deleteAdminCampaignsById
      tags:
      - Campaigns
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
      operationId: getAdminCampaignsById
      tags:
      - Campaigns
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
                    $ref: "#/components/schemas/CampaignResource"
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
      operationId: patchAdminCampaignsById
      tags:
      - Campaigns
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
                    $ref: "#/components/schemas/CampaignResource"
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
              $ref: "#/components/schemas/CampaignPatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/CampaignPatch"
            example:
              isActive: false
    put:
      operationId: putAdminCampaignsById
      tags:
      - Campaigns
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
                    $ref: "#/components/schemas/CampaignResource"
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
              $ref: "#/components/schemas/CampaignInput"
            example:
              name: Friday nights
              type: percent
              value: 10
              budget: 2000
              schedule:
                days:
                - FRI
                from: 22:00
                to: 02:00
  /api/v1/admin/campaigns/{id}/history:
    get:
      operationId: getAdminCampaignsByIdHistory
      tags:
      - Campaigns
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
                          - $ref: "#/components/schemas/Campaign"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Campaign"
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
  /api/v1/admin/offers:
    get:
      operationId: getAdminOffers
      tags:
      - Offers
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
                      $ref: "#/components/schemas/OfferResource"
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
      operationId: postAdminOffers
      tags:
      - Offers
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
                    $ref: "#/components/schemas/OfferResource"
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
              $ref: "#/components/schemas/OfferInput"
            example:
              name: Free delivery from 150
              type: FREE_SHIPPING
              minTotal: 150
  /api/v1/admin/offers/{id}:
    delete:
      operationId: deleteAdminOffersById
      tags:
      - Offers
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
      operationId: getAdminOffersById
      tags:
      - Offers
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
                    $ref: "#/components/schemas/OfferResource"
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
      operationId: patchAdminOffersById
      tags:
      - Offers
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
                    $ref: "#/components/schemas/OfferResource"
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
              $ref: "#/components/schemas/OfferPatch"
            example:
              isActive: false
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/OfferPatch"
            example:
              isActive: false
    put:
      operationId: putAdminOffersById
      tags:
      - Offers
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
                    $ref: "#/components/schemas/OfferResource"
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
              $ref: "#/components/schemas/OfferInput"
            example:
              name: Free delivery from 150
              type: FREE_SHIPPING
              minTotal: 150
  /api/v1/admin/offers/{id}/history:
    get:
      operationId: getAdminOffersByIdHistory
      tags:
      - Offers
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
                          - $ref: "#/components/schemas/Offer"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Offer"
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
  /api/v1/admin/promotion-groups:
    get:
      operationId: getAdminPromotionGroups
      tags:
      - Groups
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
                      $ref: "#/components/schemas/PromotionGroupResource"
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
  /api/v1/admin/promotion-groups/{id}:
    delete:
      operationId: deleteAdminPromotionGroupsById
      tags:
      - Groups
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
      operationId: getAdminPromotionGroupsById
      tags:
      - Groups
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
                    $ref: "#/components/schemas/PromotionGroupResource"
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
      operationId: patchAdminPromotionGroupsById
      tags:
      - Groups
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
                    $ref: "#/components/schemas/PromotionGroupResource"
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
              $ref: "#/components/schemas/PromotionGroupPatch"
            example:
              max: 1
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/PromotionGroupPatch"
            example:
              max: 1
    put:
      operationId: putAdminPromotionGroupsById
      tags:
      - Groups
      summary: Create or replace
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
                    $ref: "#/components/schemas/PromotionGroupResource"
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
              $ref: "#/components/schemas/PromotionGroupInput"
            example:
              name: Flash deals
              max: 2
              notWith:
              - newsletter
  /api/v1/admin/promotion-groups/{id}/history:
    get:
      operationId: getAdminPromotionGroupsByIdHistory
      tags:
      - Groups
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
                          - $ref: "#/components/schemas/PromotionGroup"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/PromotionGroup"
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
  /api/v1/admin/promotions/rules:
    get:
      operationId: getAdminPromotionsRules
      tags:
      - Price rules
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
                      $ref: "#/components/schemas/RuleResource"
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
      operationId: postAdminPromotionsRules
      tags:
      - Price rules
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
                    $ref: "#/components/schemas/RuleResource"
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
              $ref: "#/components/schemas/RuleInput"
            example:
              name: Tea by three
              conditions:
                productId: tea
                minQty: 3
              effects:
                percentOff: 15
                badge: -15%
  /api/v1/admin/promotions/rules/{id}:
    delete:
      operationId: deleteAdminPromotionsRulesById
      tags:
      - Price rules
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
      operationId: getAdminPromotionsRulesById
      tags:
      - Price rules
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
                    $ref: "#/components/schemas/RuleResource"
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
      operationId: patchAdminPromotionsRulesById
      tags:
      - Price rules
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
                    $ref: "#/components/schemas/RuleResource"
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
              $ref: "#/components/schemas/RulePatch"
            example:
              effects:
                percentOff: 20
          application/merge-patch+json:
            schema:
              $ref: "#/components/schemas/RulePatch"
            example:
              effects:
                percentOff: 20
    put:
      operationId: putAdminPromotionsRulesById
      tags:
      - Price rules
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
                    $ref: "#/components/schemas/RuleResource"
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
              $ref: "#/components/schemas/RuleInput"
            example:
              name: Tea by three
              conditions:
                productId: tea
                minQty: 3
              effects:
                percentOff: 15
                badge: -15%
  /api/v1/admin/promotions/rules/{id}/history:
    get:
      operationId: getAdminPromotionsRulesByIdHistory
      tags:
      - Price rules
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
                          - $ref: "#/components/schemas/Rule"
                          - type: "null"
                        after:
                          anyOf:
                          - $ref: "#/components/schemas/Rule"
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
  /api/v1/admin/promotions/rules/{id}/toggle:
    post:
      operationId: postAdminPromotionsRulesByIdToggle
      tags:
      - Price rules
      summary: "Switch it on if it is off, and off if it is on"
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
                    $ref: "#/components/schemas/RuleResource"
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
