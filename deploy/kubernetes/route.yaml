# A test holds these routes to deploy/routes.json.
# A time-out covers the whole transfer, and Envoy's default of 15 s would cut uploads and exports off.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: mizan
spec:
  parentRefs: [{name: mizan}]
  hostnames: [shop.example.com]
  rules:
    - backendRefs: [{name: pricing-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api/v1/me}
        - path: {type: PathPrefix, value: /api/v1/products}
        - path: {type: PathPrefix, value: /api/v1/categories}
        - path: {type: PathPrefix, value: /api/v1/shipping}
        - path: {type: PathPrefix, value: /api/v1/banners}
        - path: {type: PathPrefix, value: /api/v1/pricing}
        - path: {type: PathPrefix, value: /api/v1/cart}
        - path: {type: PathPrefix, value: /api/v1/gift-cards}
        - path: {type: PathPrefix, value: /api/v1/checkout}
        - path: {type: PathPrefix, value: /api/v1/order}
        - path: {type: PathPrefix, value: /api/v1/orders}
        - path: {type: PathPrefix, value: /api/v1/webhooks}
        - path: {type: PathPrefix, value: /api/v1/admin/products}
        - path: {type: PathPrefix, value: /api/v1/admin/categories}
        - path: {type: PathPrefix, value: /api/v1/admin/customers}
        - path: {type: PathPrefix, value: /api/v1/admin/delivery-areas}
        - path: {type: PathPrefix, value: /api/v1/admin/pickup-points}
        - path: {type: PathPrefix, value: /api/v1/admin/settings}
        - path: {type: PathPrefix, value: /api/v1/admin/orders}
        - path: {type: PathPrefix, value: /api/v1/admin/promotions/preview}
        - path: {type: PathPrefix, value: /api/v1/admin/simulate}
        - path: {type: PathPrefix, value: /api/v1/admin/backtests}
        - path: {type: PathPrefix, value: /api/v1/admin/reports}
        - path: {type: PathPrefix, value: /api/v1/admin/webhooks}
        - path: {type: PathPrefix, value: /api/v1/integration/quote}
        - path: {type: PathPrefix, value: /api/v1/integration/orders}
    - backendRefs: [{name: promotions-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api/v1/admin/promotions/rules}
        - path: {type: PathPrefix, value: /api/v1/admin/campaigns}
        - path: {type: PathPrefix, value: /api/v1/admin/promotion-groups}
        - path: {type: PathPrefix, value: /api/v1/admin/offers}
        - path: {type: PathPrefix, value: /api/v1/admin/banners}
    - backendRefs: [{name: coupon-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api/v1/customer/codes}
        - path: {type: PathPrefix, value: /api/v1/admin/coupons}
    - backendRefs: [{name: gift-inventory-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api/v1/admin/gifts}
        - path: {type: PathPrefix, value: /api/v1/admin/gift-stock}
    - backendRefs: [{name: loyalty-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api/v1/customer}
        - path: {type: PathPrefix, value: /api/v1/admin/loyalty}
        - path: {type: PathPrefix, value: /api/v1/admin/gift-cards}
        - path: {type: PathPrefix, value: /api/v1/integration/customers}
    - backendRefs: [{name: console, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: Exact, value: /}
        - path: {type: PathPrefix, value: /console}
        - path: {type: PathPrefix, value: /shop}
    # So that an unknown route is refused in the envelope, which a gateway cannot write.
    - backendRefs: [{name: pricing-service, port: 8080}]
      timeouts: {request: 30m}
      matches:
        - path: {type: PathPrefix, value: /api}
