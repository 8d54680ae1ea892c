#pragma once

#include <QWidget>

namespace trama::ui {

class Job;

/// Shows what a job is doing and how far it truly is, with a button that cancels it.
class WaitBar : public QWidget {
  Q_OBJECT

 public:
  WaitBar(const QString& name, const Job& job, const std::function<void()>& cancel);
};

}  // namespace trama::ui
