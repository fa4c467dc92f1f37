name: wallet
dependencies:
  flutter:
    sdk: flutter
  login:
    path: plugins/login
